package eu.ownfunds.cli;

import eu.ownfunds.results.MutationResult;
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
        MutationResult result = options.engineWithCases(command.commandLine().getErr())
                .mutate(
                        files,
                        paths,
                        survivor -> out.println(Terminal.safe(
                                "SURVIVED " + survivor.file() + ":" + survivor.line() + ": " + survivor.change())));
        out.println((result.tried() - result.survivors().size()) + " of " + result.tried() + " changes were noticed");
        return result.survivors().isEmpty() ? Main.DONE : Main.FAILED;
    }
}
