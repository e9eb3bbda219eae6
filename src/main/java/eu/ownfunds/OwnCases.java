package eu.ownfunds;

import eu.ownfunds.cases.Bench;
import eu.ownfunds.cases.GoldenCase;
import eu.ownfunds.cases.GoldenData;
import eu.ownfunds.cases.Suite;
import eu.ownfunds.engine.compile.RuleCache;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.results.MutationResult;
import eu.ownfunds.results.TestResult;
import eu.ownfunds.rules.RuleFolder;
import eu.ownfunds.workspace.Shipped;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The cases of an engine.
 *
 * @param law its rules without the policy
 * @param folder that of the law's cases; null for the shipped ones
 */
record OwnCases(
        RuleFolder law, @Nullable Path folder, @Nullable Path policy) {
    TestResult test(RuleSet rules, List<Path> paths, boolean update) {
        if (!paths.isEmpty()) {
            return Suite.test(new Bench(rules), GoldenData.find(paths), update);
        }
        if (update && folder == null) {
            throw InputException.of(
                    FaultCode.BAD_REQUEST, "the shipped cases", "they cannot be changed; name your own");
        }
        return withThoseOfTheLaw(cases -> {
            if (policy == null) {
                return Suite.test(new Bench(rules), cases, update);
            }
            // A policy departs from the law on purpose, so the law's own cases meet it only when they are named.
            Bench bench = new Bench(rules.changedTo(law, RuleCache.standard()));
            bench.withPolicy(policy); // its rules count in the coverage, though it may have no case
            return Suite.test(bench, GoldenData.andOfPolicy(cases, policy), update);
        });
    }

    MutationResult mutate(
            RuleSet rules,
            List<String> files,
            List<Path> paths,
            Consumer<String> progress,
            Consumer<MutationResult.Survivor> found) {
        Function<List<GoldenCase>, MutationResult> trial =
                Suite.mutation(rules, policy != null, files, progress, found);
        if (!paths.isEmpty()) {
            return trial.apply(GoldenData.find(paths));
        }
        return policy == null ? withThoseOfTheLaw(trial) : trial.apply(GoldenData.inside(policy));
    }

    private <T> T withThoseOfTheLaw(Function<List<GoldenCase>, T> work) {
        Function<Path, T> inFolder = cases -> work.apply(GoldenData.find(List.of(cases)));
        return folder == null ? Shipped.withCases(inFolder) : inFolder.apply(folder);
    }
}
