package eu.ownfunds.cli;

import eu.ownfunds.Input;
import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.institution.Institution;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input and the reporting date of every command that assesses one. */
final class InputOptions {
    @Parameters(
            index = "0",
            paramLabel = "INPUT",
            description = "A folder of CSV files, one CSV file of exposures, a workbook, or a JSON or YAML document.")
    private Path path;

    @Option(
            names = "--date",
            paramLabel = "D",
            description = "The reporting date, such as 2025-12-31, instead of institution.reporting_date.")
    private @Nullable LocalDate date;

    @Mixin
    private final MapOption map = new MapOption();

    Path path() {
        return path;
    }

    /** Reads the input, and prints its warnings. */
    Dataset read(PrintWriter err) {
        Dataset input = map.read(path);
        warn(input.warnings(), err);
        return input;
    }

    /** The same, for the facade. */
    Input input(PrintWriter err) {
        Input input = map.input(path);
        warn(input.warnings(), err);
        return input;
    }

    static void warn(List<String> warnings, PrintWriter err) {
        warnings.forEach(warning -> err.println("warning: " + Terminal.safe(warning)));
    }

    /** The date given, or else the institution's own; never today. */
    LocalDate date(Institution institution) {
        LocalDate day = date != null ? date : institution.reportingDate();
        if (day == null) {
            throw InputException.of(
                    path.toString(), "there is no reporting date; give --date, or fill in institution.reporting_date");
        }
        return day;
    }
}
