package eu.ownfunds.cases;

import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.results.MutationResult;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.TestResult;
import eu.ownfunds.rules.RuleFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Runs many cases, to test the rules or to test the cases. */
public final class Suite {
    private Suite() {}

    /** Runs the cases in turn. With {@code update}, each whole return's expected files are first rewritten. */
    public static TestResult test(Bench bench, List<GoldenCase> cases, boolean update) {
        List<Path> updated = new ArrayList<>();
        List<TestResult.Failure> failures = new ArrayList<>();
        for (GoldenCase each : cases) {
            if (update) {
                updated.addAll(each.update(bench));
            }
            List<String> differences = each.run(bench);
            if (!differences.isEmpty()) {
                failures.add(new TestResult.Failure(each.title(), differences));
            }
        }
        return new TestResult(cases.size() - failures.size(), failures, updated, coverage(bench));
    }

    private static TestResult.Coverage coverage(Bench bench) {
        List<RuleSource> rules = bench.rules();
        Set<String> paragraphs =
                rules.stream().map(RuleSource::article).collect(Collectors.toCollection(LinkedHashSet::new));
        int cited = paragraphs.size();
        rules.stream()
                .filter(rule -> bench.fired().contains(rule.name()))
                .map(RuleSource::article)
                .forEach(paragraphs::remove);
        return new TestResult.Coverage(rules.size(), cited, bench.neverFired(), List.copyOf(paragraphs));
    }

    /**
     * What tries, on the cases that it is given, every change to the files that have one of some texts in their path, or to all where there is none.
     *
     * @param ofPolicy whether to change the policy's files rather than the law's
     */
    public static Function<List<GoldenCase>, MutationResult> mutation(
            RuleSet rules,
            boolean ofPolicy,
            List<String> files,
            Consumer<String> progress,
            Consumer<MutationResult.Survivor> found) {
        List<Mutant> mutants = Mutants.of(
                rules,
                path -> path.startsWith(RuleFolder.POLICY) == ofPolicy
                        && (files.isEmpty() || files.stream().anyMatch(file -> ("rules/" + path).contains(file))));
        if (mutants.isEmpty()) {
            throw InputException.of(
                    FaultCode.BAD_REQUEST, String.join(" ", files), "no rule file has this in its path");
        }
        return cases -> {
            progress.accept("Trying " + mutants.size() + " changes on " + cases.size() + " cases...");
            return mutate(new MutationRun(rules, cases), mutants, found);
        };
    }

    /** Tries each change, and tells of a survivor as soon as it is found. */
    private static MutationResult mutate(
            MutationRun run, List<Mutant> mutants, Consumer<MutationResult.Survivor> found) {
        List<MutationResult.Survivor> survivors = new ArrayList<>();
        for (Mutant mutant : mutants) {
            if (!run.notices(mutant)) {
                MutationResult.Survivor survivor =
                        new MutationResult.Survivor(mutant.file(), mutant.line(), mutant.change());
                survivors.add(survivor);
                found.accept(survivor);
            }
        }
        return new MutationResult(mutants.size(), survivors);
    }
}
