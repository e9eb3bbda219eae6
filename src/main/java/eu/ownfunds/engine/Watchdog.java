package eu.ownfunds.engine;

/** Stops a rule whose own code goes round and round. It counts steps, not time, so its verdict never varies. */
public final class Watchdog {
    private static final long MOST_STEPS = 20_000_000;
    private static final ThreadLocal<long[]> STEPS = ThreadLocal.withInitial(() -> new long[1]);

    private Watchdog() {}

    /** Called by compiled rules at each turn of a loop and each call of a function. */
    public static void tick() {
        if (++STEPS.get()[0] > MOST_STEPS) {
            throw new IllegalStateException("its loop does not end");
        }
    }

    /** A rule starts to fire on this thread. */
    static void reset() {
        STEPS.get()[0] = 0;
    }
}
