package eu.ownfunds.cli;

import eu.ownfunds.Input;
import eu.ownfunds.results.Explanation;
import eu.ownfunds.results.Explanation.Extent;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ownfunds explain}. */
@Command(
        name = "explain",
        sortOptions = false,
        description = "Trace a figure, or the results for one id, down to the input rows.")
final class ExplainCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private final InputOptions source = new InputOptions();

    @Parameters(index = "1", paramLabel = "ID", description = "An id from the input, or a figure such as cet1.")
    private String id;

    @Option(
            names = "--depth",
            paramLabel = "N",
            description = "Show this many levels of steps, instead of as many as make a few screens.")
    private @Nullable Integer depth;

    @Option(
            names = "--width",
            paramLabel = "N",
            description = "Show the N largest of many like steps; ${DEFAULT-VALUE} unless given.")
    private int width = Extent.USUAL.width();

    @Mixin
    private final RuleOptions rules = new RuleOptions();

    @Mixin
    private final JsonOption json = new JsonOption();

    @Override
    public Integer call() {
        if (width < 1 || (depth != null && depth < 0)) {
            throw new ParameterException(
                    command.commandLine(), width < 1 ? "--width must be 1 or more" : "--depth must be 0 or more");
        }
        PrintWriter err = command.commandLine().getErr();
        Input input = source.read(err);
        LocalDate day = source.date(input.institution());
        Extent extent = new Extent(depth == null ? OptionalInt.empty() : OptionalInt.of(depth), width);
        Explanation explanation = rules.engine(err).explain(input, day, id, extent);
        json.printOr(() -> explanation.lines(sameAssessment()), explanation, JsonOption.warningsOf(input));
        return Main.DONE;
    }

    /** The input, and those options of this call that bear on the result. */
    private List<String> sameAssessment() {
        List<String> arguments = new ArrayList<>(List.of(source.path().toString()));
        command.commandLine().getParseResult().matchedOptions().stream()
                .filter(option -> !List.of("--depth", "--width").contains(option.longestName()))
                .forEach(option -> option.originalStringValues()
                        .forEach(value -> arguments.addAll(List.of(option.longestName(), value))));
        return arguments;
    }
}
