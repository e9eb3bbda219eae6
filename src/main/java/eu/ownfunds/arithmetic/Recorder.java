package eu.ownfunds.arithmetic;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Says whether the arithmetic of this thread is being recorded. */
public final class Recorder {
    private static final ThreadLocal<AtomicBoolean> WANTED = new InheritableThreadLocal<>();

    // All that an ordinary run reads. It need not be volatile: a thread that records has either raised it itself,
    // or was started afterwards by one that did.
    private static int recordings;

    private Recorder() {}

    public static boolean isOn() {
        return recordings > 0 && isWantedHere();
    }

    private static boolean isWantedHere() {
        AtomicBoolean wanted = WANTED.get();
        return wanted != null && wanted.get();
    }

    /** Does some work, and records on this thread and on those that the work starts. */
    public static <T> T during(Supplier<T> work) {
        AtomicBoolean wanted = new AtomicBoolean(true);
        WANTED.set(wanted);
        count(1);
        try {
            return work.get();
        } finally {
            count(-1);
            wanted.set(false);
            WANTED.remove();
        }
    }

    private static synchronized void count(int change) {
        recordings += change;
    }
}
