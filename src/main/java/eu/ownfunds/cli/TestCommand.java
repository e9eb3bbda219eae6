package eu.ownfunds.cli;

import eu.ownfunds.cases.Bench;
import eu.ownfunds.cases.CoverageReport;
import eu.ownfunds.cases.GoldenCase;
import eu.ownfunds.cases.GoldenData;
import eu.ownfunds.engine.RuleSet;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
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

    @Override
    public Integer call() {
        PrintWriter out = command.commandLine().getOut();
        List<GoldenCase> cases =
                new ArrayList<>(GoldenData.find(paths.isEmpty() ? List.of(RuleOptions.testdata()) : paths));
        // A policy departs from the law on purpose, so the law's own cases meet it only when they are named.
        Bench bench = new Bench(RuleSet.load(
                paths.isEmpty() ? rules.law() : rules.texts(),
                command.commandLine().getErr()::println));
        rules.policy().filter(policy -> paths.isEmpty()).ifPresent(policy -> {
            bench.withPolicy(policy); // compiles it, though it may have no case
            Set<String> known = cases.stream().map(GoldenCase::title).collect(Collectors.toSet());
            GoldenData.ofPolicy(policy).stream()
                    .filter(each -> !known.contains(each.title()))
                    .forEach(cases::add);
        });
        int failed = 0;
        for (GoldenCase each : cases) {
            if (update) {
                each.update(bench).forEach(file -> out.println("UPDATED " + Terminal.safe(file.toString())));
            }
            List<String> differences = each.run(bench);
            if (!differences.isEmpty()) {
                failed++;
                out.println("FAILED " + Terminal.safe(each.title()));
                differences.forEach(difference -> out.println("    " + Terminal.safe(difference)));
            }
        }
        if (coverage) {
            CoverageReport.lines(bench).forEach(line -> out.println(Terminal.safe(line)));
        }
        out.println((cases.size() - failed) + " passed, " + failed + " failed");
        return failed == 0 ? Main.DONE : Main.FAILED;
    }
}
