package eu.ownfunds.support;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/** Waits for work on another thread. */
public final class Futures {
    private Futures() {}

    /** The result, or the very exception that the work threw. */
    public static <R> R resultOf(Future<R> future) {
        Interrupts.check(); // a finished future does not look
        try {
            return future.get();
        } catch (InterruptedException e) {
            throw Interrupts.cancellation();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }
}
