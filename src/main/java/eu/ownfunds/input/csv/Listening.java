package eu.ownfunds.input.csv;

/** Who listens to the reading on each thread. */
final class Listening {
    static final ThreadLocal<BytesRead> NOW = ThreadLocal.withInitial(() -> (file, read, total) -> {});

    private Listening() {}
}
