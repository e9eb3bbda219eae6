package eu.ownfunds.workbench;

import io.javalin.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** A request that the workbench turns down, with its HTTP status and a sentence for the user. */
final class Refused extends RuntimeException {
    private final HttpStatus status;

    Refused(HttpStatus status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    static Refused bad(String message) {
        return new Refused(HttpStatus.BAD_REQUEST, message);
    }

    /** A value that the request must have. */
    static <T> T needed(@Nullable T value, String name) {
        if (value == null) {
            throw bad("The request has no " + name + ".");
        }
        return value;
    }

    HttpStatus status() {
        return status;
    }
}
