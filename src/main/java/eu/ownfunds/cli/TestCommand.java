package eu.ownfunds.cli;

import eu.ownfunds.OwnFunds;
import eu.ownfunds.results.TestResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ownfunds test}. */
@Command(name = "test", sortOptions = false, description = "Run the golden cases.")
final class TestCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "PATH",
            description = "Files of cases, whole returns, or folders of either. The default is testdata.")
    private final List<Path> paths = new ArrayList<>();

    @Option(
            names = "--update",
            description = "Rewrite the expected/ of each whole return, for review. YAML cases are never rewritten.")
    private boolean update;

    @Option(names = "--coverage", description = "List the rules and paragraphs that no case reaches.")
    private boolean coverage;

    @Mixin
    private final RuleOptions rules = new RuleOptions();

    @Mixin
    private final JsonOption json = new JsonOption();

    @Override
    public Integer call() {
        OwnFunds engine = rules.engineWithCases(command.commandLine().getErr());
        Path[] named = paths.toArray(Path[]::new);
        TestResult result = update ? engine.updateAndTest(named) : engine.test(named);
        json.printOr(() -> lines(result), result);
        return result.ok() ? Main.DONE : Main.FAILED;
    }

    private List<String> lines(TestResult result) {
        List<String> lines = new ArrayList<>();
        result.updated().forEach(file -> lines.add("UPDATED " + file));
        for (TestResult.Failure failure : result.failures()) {
            lines.add("FAILED " + failure.title());
            failure.differences().forEach(difference -> lines.add("    " + difference));
        }
        if (coverage) {
            addCoverage(result.coverage(), lines);
        }
        lines.add(result.passed() + " passed, " + result.failed() + " failed");
        return lines;
    }

    private static void addCoverage(TestResult.Coverage reach, List<String> lines) {
        reach.neverFired()
                .forEach(rule -> lines.add("NEVER FIRED " + rule.file() + ":" + rule.line() + ": " + rule.name() + " ["
                        + rule.article() + "]"));
        reach.notReached().forEach(paragraph -> lines.add("NOT REACHED " + paragraph));
        lines.add("Coverage: " + (reach.rules() - reach.neverFired().size()) + " of " + reach.rules()
                + " rules fired, and "
                + (reach.paragraphs() - reach.notReached().size()) + " of " + reach.paragraphs()
                + " paragraphs were reached");
    }
}
