package eu.ownfunds.cli;

import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import eu.ownfunds.results.Projection;
import java.io.IOException;
import java.io.PrintWriter;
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

    @Mixin
    private final JsonOption json = new JsonOption();

    @Override
    public Integer call() throws IOException {
        PrintWriter err = command.commandLine().getErr();
        Input input = source.read(err);
        LocalDate day = source.date(input.institution());
        source.checkApartFrom(out);
        OwnFunds engine = rules.engine(err);
        Projection projection =
                out == null ? engine.project(input, day, until) : engine.projectInto(out, input, day, until);
        InputOptions.warn(projection.warnings(), err);
        if (json.wanted()) {
            json.print(projection, JsonOption.warningsOf(input));
            return Main.DONE;
        }
        PrintWriter terminal = command.commandLine().getOut();
        projection.lines().forEach(line -> terminal.println(Terminal.safe(line)));
        terminal.println();
        terminal.println(
                out == null
                        ? "Add --out DIR for the chart and every exposure that moves."
                        : "Results are in " + Terminal.safe(out.toString()));
        return Main.DONE;
    }
}
