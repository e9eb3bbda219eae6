package eu.ownfunds.output;

import java.io.IOException;
import java.io.UncheckedIOException;

/** A result file cannot be written. It tells our failure from one that a listener or the input has while we write. */
final class WriteFailure extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    WriteFailure(IOException cause) {
        super(cause);
    }
}
