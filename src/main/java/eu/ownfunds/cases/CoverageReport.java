package eu.ownfunds.cases;

import eu.ownfunds.results.RuleSource;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What the cases that have run did not reach. */
public final class CoverageReport {
    private CoverageReport() {}

    /** A line for each rule that never fired, and for each paragraph none of whose rules did; then the counts. */
    public static List<String> lines(Bench bench) {
        List<RuleSource> missed = bench.neverFired();
        List<String> lines = new ArrayList<>();
        missed.forEach(rule -> lines.add(
                "NEVER FIRED " + rule.file() + ":" + rule.line() + ": " + rule.name() + " [" + rule.article() + "]"));
        Set<String> paragraphs =
                bench.rules().stream().map(RuleSource::article).collect(Collectors.toCollection(LinkedHashSet::new));
        int cited = paragraphs.size();
        Set<String> fired = bench.fired();
        bench.rules().stream()
                .filter(rule -> fired.contains(rule.name()))
                .map(RuleSource::article)
                .forEach(paragraphs::remove);
        paragraphs.forEach(paragraph -> lines.add("NOT REACHED " + paragraph));
        int rules = bench.rules().size();
        lines.add("Coverage: " + (rules - missed.size()) + " of " + rules + " rules fired, and "
                + (cited - paragraphs.size()) + " of " + cited + " paragraphs were reached");
        return lines;
    }
}
