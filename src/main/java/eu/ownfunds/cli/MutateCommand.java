package eu.ownfunds.cli;

import eu.ownfunds.cases.GoldenCase;
import eu.ownfunds.cases.GoldenData;
import eu.ownfunds.cases.MutationRun;
import eu.ownfunds.engine.Mutants;
import eu.ownfunds.engine.RuleFolder;
import eu.ownfunds.engine.RuleSet;
import eu.ownfunds.errors.InputException;
import java.io.PrintWriter;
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

/** {@code ownfunds mutate}. */
@Command(
        name = "mutate",
        sortOptions = false,
        description =
                "Change each factor, threshold and date in the rules in turn, and list the changes that no case notices.")
final class MutateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "Change only the rule files whose path has this text in it, such as art-047c. With --policy, only the policy's are changed.")
    private final List<String> files = new ArrayList<>();

    @Option(
            names = "--cases",
            paramLabel = "PATH",
            description = "The cases to run. The default is testdata, or the policy's own.")
    private final List<Path> paths = new ArrayList<>();

    @Mixin
    private final RuleOptions options = new RuleOptions();

    @Override
    public Integer call() {
        PrintWriter out = command.commandLine().getOut();
        PrintWriter err = command.commandLine().getErr();
        RuleSet rules = RuleSet.load(options.texts(), err::println);
        List<Mutants.Mutant> mutants = Mutants.of(
                rules,
                path -> path.startsWith(RuleFolder.POLICY) == options.policy().isPresent()
                        && (files.isEmpty() || files.stream().anyMatch(file -> ("rules/" + path).contains(file))));
        if (mutants.isEmpty()) {
            throw InputException.of(String.join(" ", files), "no rule file has this in its path");
        }
        List<GoldenCase> cases = paths.isEmpty()
                ? options.policy()
                        .map(GoldenData::inside)
                        .orElseGet(() -> GoldenData.find(List.of(RuleOptions.testdata())))
                : GoldenData.find(paths);
        err.println("Trying " + mutants.size() + " changes on " + cases.size() + " cases...");
        MutationRun run = new MutationRun(rules, cases);
        int survivors = 0;
        for (Mutants.Mutant mutant : mutants) {
            if (!run.notices(mutant)) {
                survivors++;
                out.println(Terminal.safe("SURVIVED " + mutant.file() + ":" + mutant.line() + ": " + mutant.change()));
            }
        }
        out.println((mutants.size() - survivors) + " of " + mutants.size() + " changes were noticed");
        return survivors == 0 ? Main.DONE : Main.FAILED;
    }
}
