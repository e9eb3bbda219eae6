package eu.ownfunds.support;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** An interrupt ends our work with a {@link CancellationException}, and stays set for the thread's owner to see. */
public final class Interrupts {
    private Interrupts() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw cancellation();
        }
    }

    /** Does work that an interrupt may break in any way, such as by closing its files. */
    public static <T> T heeding(Supplier<T> work) {
        check();
        try {
            return work.get();
        } catch (RuntimeException failure) {
            check();
            throw failure;
        }
    }

    /** Clears up, which an earlier interrupt must not prevent. */
    public static void despite(Runnable clearing) {
        boolean interrupted = Thread.interrupted();
        try {
            clearing.run();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Takes an interrupt that a wait has consumed, and sets it again. */
    public static CancellationException cancellation() {
        Thread.currentThread().interrupt();
        return new CancellationException("ownfunds was interrupted");
    }
}
