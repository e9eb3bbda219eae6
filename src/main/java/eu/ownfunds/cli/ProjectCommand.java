package eu.ownfunds.cli;

import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.engine.RuleSet;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.projection.Horizon;
import eu.ownfunds.projection.Projection;
import eu.ownfunds.projection.ProjectionText;
import eu.ownfunds.projection.Projector;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ownfunds project}. */
@Command(
        name = "project",
        sortOptions = false,
        description = "Show the backstop at each quarter end to come, on a book that stays as it is.")
final class ProjectCommand implements Callable<Integer> {
    /** From this many exposures, a date takes long enough to be announced. */
    private static final long LARGE_BOOK = 100_000;

    @Spec
    private CommandSpec command;

    @Mixin
    private final InputOptions source = new InputOptions();

    @Option(
            names = "--until",
            required = true,
            paramLabel = "D",
            description = "Stop at the last quarter end on or before this day.")
    @SuppressWarnings("NullAway.Init") // picocli sets a required option
    private LocalDate until;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Write projection.csv, projection-jumps.csv and the chart, projection.html, into this folder.")
    private @Nullable Path out;

    @Mixin
    private final RuleOptions rules = new RuleOptions();

    @Override
    public Integer call() throws IOException {
        PrintWriter err = command.commandLine().getErr();
        Dataset input = source.read(err);
        Horizon horizon = Horizon.of(source.date(input.institution()), until);
        if (out != null && Files.isDirectory(out) && Files.isSameFile(out, source.path())) {
            throw InputException.of(
                    out.toString(), "--out names the input's own folder, where the results would be taken for tables");
        }
        Projector projector = new Projector(
                RuleSet.load(rules.texts(), err::println), Runtime.getRuntime().availableProcessors(), day -> {
                    if (input.batches().exposures() >= LARGE_BOOK) {
                        err.println("Assessing " + day + "...");
                    }
                });
        Projection projection =
                out == null ? projector.project(input, horizon) : projector.projectInto(out, input, horizon);
        InputOptions.warn(projection.warnings(), err);
        PrintWriter terminal = command.commandLine().getOut();
        ProjectionText.lines(projection).forEach(line -> terminal.println(Terminal.safe(line)));
        terminal.println();
        terminal.println(
                out == null
                        ? "Add --out DIR for the chart and every exposure that moves."
                        : "Results are in " + Terminal.safe(out.toString()));
        return Main.DONE;
    }
}
