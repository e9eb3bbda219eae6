package eu.ownfunds.input.csv;

import java.nio.file.Path;
import java.util.function.Supplier;

/** Is told how far the reading of a large file has come, for a progress bar. A file that is read twice starts again. */
public interface BytesRead {
    /** Is called on the reading thread, about once for each megabyte. */
    void of(Path file, long read, long total);

    /** Tells a listener of every input that the work reads on this thread. */
    static <T> T during(BytesRead listener, Supplier<T> work) {
        BytesRead outer = Listening.NOW.get();
        Listening.NOW.set(listener);
        try {
            return work.get();
        } finally {
            Listening.NOW.set(outer);
        }
    }
}
