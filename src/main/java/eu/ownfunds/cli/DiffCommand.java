package eu.ownfunds.cli;

import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.engine.RuleCache;
import eu.ownfunds.engine.RuleFolder;
import eu.ownfunds.engine.RuleSet;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.explain.Differ;
import eu.ownfunds.explain.DifferenceText;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.Callable;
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
            description = "List this many subjects, figures and findings; ${DEFAULT-VALUE} unless given.")
    private int top = Differ.USUAL_LIMIT;

    @Mixin
    private final RuleOptions rules = new RuleOptions();

    @Override
    public Integer call() {
        if (top < 1) {
            throw new ParameterException(command.commandLine(), "--top must be 1 or more");
        }
        PrintWriter err = command.commandLine().getErr();
        Dataset input = source.read(err);
        LocalDate day = source.date(input.institution());
        RuleFolder earlier = RuleFolder.at(against);
        RuleSet after = RuleSet.load(rules.texts(), err::println);
        DifferenceText.lines(Differ.between(load(earlier, after), after, input, day, top))
                .forEach(line -> command.commandLine().getOut().println(Terminal.safe(line)));
        return Main.DONE;
    }

    private static RuleSet load(RuleFolder earlier, RuleSet after) {
        try {
            return after.changedTo(earlier, RuleCache.standard());
        } catch (RulesException failure) {
            throw Differ.inRulesBefore(failure);
        }
    }
}
