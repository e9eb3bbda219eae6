package eu.ownfunds.cli;

import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.results.Difference;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code ownfunds diff}. */
@Command(
        name = "diff",
        sortOptions = false,
        description = "Show what moves between another rule folder and the rules in use.")
final class DiffCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private final InputOptions source = new InputOptions();

    @Option(
            names = "--against",
            required = true,
            paramLabel = "RULES",
            description = "The folder of the rules before. No policy is added to them.")
    @SuppressWarnings("NullAway.Init") // picocli sets a required option
    private Path against;

    @Option(
            names = "--top",
            paramLabel = "N",
            description = "List this many subjects, figures and findings; 20 unless given.")
    private @Nullable Integer top;

    @Mixin
    private final RuleOptions rules = new RuleOptions();

    @Mixin
    private final JsonOption json = new JsonOption();

    @Override
    public Integer call() {
        if (top != null && top < 1) {
            throw new ParameterException(command.commandLine(), "--top must be 1 or more");
        }
        PrintWriter err = command.commandLine().getErr();
        Input input = source.read(err);
        LocalDate day = source.date(input.institution());
        OwnFunds after = rules.engine(err);
        OwnFunds before = before(after);
        Difference difference = top == null ? after.diff(before, input, day) : after.diff(before, input, day, top);
        json.printOr(difference::lines, difference, JsonOption.warningsOf(input));
        return Main.DONE;
    }

    private OwnFunds before(OwnFunds after) {
        try {
            return OwnFunds.builder().rules(against).reusing(List.of(after)).build();
        } catch (RulesException failure) {
            throw failure.inRulesBefore();
        }
    }
}
