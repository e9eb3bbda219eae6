package eu.ownfunds.cli;

import eu.ownfunds.Input;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.institution.Institution;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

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

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Mixin
    private final MapOption map = new MapOption();

    Path path() {
        return path;
    }

    /** Reads the input, and prints its warnings. */
    Input read(PrintWriter err) {
        Input input = map.read(path, command);
        warn(input.warnings(), err);
        return input;
    }

    static void warn(List<String> warnings, PrintWriter err) {
        warnings.forEach(warning -> err.println("warning: " + Terminal.safe(warning)));
    }

    /** Refuses to write results where they would be taken for the input's tables. */
    void checkApartFrom(@Nullable Path out) throws IOException {
        if (out != null && Files.isDirectory(out) && Files.isSameFile(out, path)) {
            throw InputException.of(
                    FaultCode.BAD_REQUEST,
                    out.toString(),
                    "--out names the input's own folder, where the results would be taken for tables");
        }
    }

    /** The date given, or else the institution's own; never today. */
    LocalDate date(Institution institution) {
        LocalDate day = date != null ? date : institution.reportingDate();
        if (day == null) {
            throw InputException.of(
                    FaultCode.BAD_REQUEST,
                    path.toString(),
                    "there is no reporting date; give --date, or fill in institution.reporting_date");
        }
        return day;
    }
}
