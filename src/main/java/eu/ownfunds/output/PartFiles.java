package eu.ownfunds.output;

import eu.ownfunds.results.ResultListener;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;

/** The four tables alone, for one part of a run whose summary is written elsewhere. */
public final class PartFiles {
    private PartFiles() {}

    /** Runs an assessment, which sends its results to the given listener, and writes them into an empty folder. */
    public static <T> T write(Path folder, Function<ResultListener, T> assessment) throws IOException {
        try (CsvResults files = new CsvResults()) {
            files.open(folder);
            return assessment.apply(files);
        }
    }
}
