package eu.ownfunds.engine;

/** Stops a rule whose own code goes round and round. It counts steps, not time, so its verdict never varies. */
public final class Watchdog {
    private static final long MOST_STEPS = 20_000_000;
    private static final ThreadLocal<Watchdog> OF_THREAD = ThreadLocal.withInitial(Watchdog::new);

    private long steps;

    private Watchdog() {}

    /** Called by compiled rules at each turn of a loop and each call of a function. */
    public static void tick() {
        if (++OF_THREAD.get().steps > MOST_STEPS) {
            throw new IllegalStateException("its loop does not end");
        }
    }

    static Watchdog ofThisThread() {
        return OF_THREAD.get();
    }

    /** A rule starts to fire. */
    void reset() {
        steps = 0;
    }
}
