package eu.ownfunds.cases;

import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.rules.RuleFolder;
import java.io.File;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the changes to the rules that no case notices. */
final class MutationRun {
    private final List<Baseline> baselines = new ArrayList<>();

    /** A case that passes, with what it did on the rules as they are. */
    private record Baseline(GoldenCase golden, Set<String> fired, Set<LocalDate> dates) {}

    /** Runs each case once. Those that fail already can notice nothing, and are left out. */
    public MutationRun(RuleSet rules, List<GoldenCase> cases) {
        for (GoldenCase golden : cases) {
            Bench bench = new Bench(rules);
            if (!(golden instanceof PolicyCase) && golden.run(bench).isEmpty()) {
                baselines.add(new Baseline(golden, bench.fired(), bench.dates()));
            }
        }
    }

    /** Whether a case fails under the change: one of the file's own, or any other in which a changed rule fires. */
    public boolean notices(Mutant mutant) {
        String ownCases = mutant.file()
                        .replace(RuleFolder.POLICY, "")
                        .replaceFirst("\\.drl$", ".yaml")
                        .replace('/', File.separatorChar)
                + ":";
        Predicate<Baseline> fires = baseline ->
                mutant.touched().stream().anyMatch(rule -> baseline.fired().contains(rule.name()));
        Predicate<Baseline> own = baseline -> baseline.golden().title().contains(ownCases);
        // Cases that share a date and tables share a network, so the likeliest come first and the rest keep their
        // order.
        List<Baseline> candidates = Stream.of(
                        own.and(fires), own.and(fires.negate()), own.negate().and(fires))
                .flatMap(kind -> baselines.stream().filter(kind))
                .filter(baseline -> mutant.day()
                        .map(day -> baseline.dates().contains(day) && fires.test(baseline))
                        .orElse(true))
                .toList();
        if (candidates.isEmpty()) {
            return false;
        }
        Bench bench;
        try {
            bench = new Bench(mutant.rules().get());
        } catch (RulesException refused) {
            return true; // the check notices it before any case can
        }
        return candidates.stream()
                .anyMatch(baseline -> !baseline.golden().run(bench).isEmpty());
    }
}
