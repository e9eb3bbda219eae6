package eu.ownfunds.report;

import eu.ownfunds.results.Counts;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Summary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where the bank departs from the law's rules: those that it adds, and those that it switches off. */
final class Policy {
    static final int SHOWN = 60;

    private final Set<RuleSource> fired = new HashSet<>();

    record View(
            String counts,
            @Nullable Listing added,
            @Nullable Listing switchedOff) {}

    record Listing(List<Listed> rules, String others) {}

    record Listed(String name, String article, String place, boolean applied) {}

    void fired(RuleSource rule) {
        if (rule.house()) {
            fired.add(rule);
        }
    }

    @Nullable
    View view(Summary summary) {
        if (summary.houseRules().isEmpty() && summary.switchedOff().isEmpty()) {
            return null;
        }
        return new View(counted(summary), listing(summary.houseRules()), listing(summary.switchedOff()));
    }

    /** Such as "adds 4 house rules and switches off 1 rule of the law". */
    static String counted(Summary summary) {
        List<String> counts = new ArrayList<>();
        if (!summary.houseRules().isEmpty()) {
            counts.add("adds " + Counts.of(summary.houseRules().size(), "house rule", "house rules"));
        }
        if (!summary.switchedOff().isEmpty()) {
            counts.add("switches off " + Counts.of(summary.switchedOff().size(), "rule", "rules") + " of the law");
        }
        return String.join(" and ", counts);
    }

    private @Nullable Listing listing(List<RuleSource> rules) {
        if (rules.isEmpty()) {
            return null;
        }
        return new Listing(
                rules.stream()
                        .limit(SHOWN)
                        .map(rule -> new Listed(
                                Text.clipped(rule.name(), Text.SENTENCE),
                                Text.id(rule.article()),
                                Text.id(rule.file()) + ", line " + rule.line(),
                                fired.contains(rule)))
                        .toList(),
                rules.size() <= SHOWN ? "" : Counts.of(rules.size() - SHOWN, "more is", "more are"));
    }
}
