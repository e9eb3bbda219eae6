package eu.ownfunds.engine.drools;

import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Trace;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the rule that feeds itself, and not one that it merely feeds. */
final class Runaway {
    private Runaway() {}

    /** The rule that recurs most on the way back from the latest fact, each time through the latest fact matched. */
    static Optional<RuleSource> in(List<Trace> derived) {
        Map<RuleSource, Integer> turns = new LinkedHashMap<>();
        Set<Trace> matched = new HashSet<>();
        for (int place = derived.size() - 1; place >= 0; place--) {
            Trace step = derived.get(place);
            if (place == derived.size() - 1 || matched.contains(step)) {
                step.rule().ifPresent(rule -> turns.merge(rule, 1, Integer::sum));
                matched = new HashSet<>(step.because());
            }
        }
        return turns.entrySet().stream()
                .filter(count -> count.getValue() > 1)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }
}
