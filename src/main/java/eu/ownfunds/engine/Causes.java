package eu.ownfunds.engine;

import java.util.Objects;

/** Finds the words for a failure that Drools has wrapped in others. */
final class Causes {
    private Causes() {}

    static String deepest(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return Objects.toString(cause.getMessage(), cause.getClass().getSimpleName());
    }
}
