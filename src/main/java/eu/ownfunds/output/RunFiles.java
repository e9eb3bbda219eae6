package eu.ownfunds.output;

import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.Summary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The files that every run writes: the four tables and the summary. */
public final class RunFiles {
    private RunFiles() {}

    /** These files and a run's others, {@code summary.json} last. */
    public static List<ResultFile> and(List<ResultFile> others) {
        List<ResultFile> files = new ArrayList<>(others);
        for (ResultTable table : ResultTable.values()) {
            files.add(ResultFile.csv(table.fileName(), table.columns()));
        }
        files.add(ResultFile.marked(SummaryJson.FILE_NAME, SummaryJson.FIRST_KEY, "rules_sha256"));
        return files;
    }

    /** Runs an assessment, which sends its results to the given listener, and writes them into an empty folder. */
    public static Summary write(Path folder, Function<ResultListener, Summary> assessment) throws IOException {
        Summary summary = PartFiles.write(folder, assessment);
        SummaryJson.write(summary, folder.resolve(SummaryJson.FILE_NAME));
        return summary;
    }
}
