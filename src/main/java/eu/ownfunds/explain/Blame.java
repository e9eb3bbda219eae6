package eu.ownfunds.explain;

import eu.ownfunds.engine.Fingerprints;
import eu.ownfunds.engine.RuleSet;
import eu.ownfunds.explain.Difference.Cause;
import eu.ownfunds.explain.Difference.How;
import eu.ownfunds.results.RuleSource;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Knows which rules differ between two sets, and picks those responsible for a change. Rules are matched by name. */
final class Blame {
    static final Comparator<Cause> ORDER = Comparator.comparing(Cause::how)
            .thenComparing(cause -> cause.rule().file())
            .thenComparingInt(cause -> cause.rule().line());

    private final Map<String, RuleSource> sources = new HashMap<>();
    private final Map<String, How> changed = new HashMap<>();

    Blame(RuleSet before, RuleSet after) {
        Map<String, String> old = Fingerprints.of(before.folder());
        Map<String, String> current = Fingerprints.of(after.folder());
        for (RuleSource rule : before.rules()) {
            sources.put(rule.name(), rule);
            changed.put(rule.name(), How.REMOVED);
        }
        for (RuleSource rule : after.rules()) {
            if (sources.put(rule.name(), rule) == null) {
                changed.put(rule.name(), How.ADDED);
            } else if (Objects.equals(old.get(rule.name()), current.get(rule.name()))) {
                changed.remove(rule.name());
            } else {
                changed.put(rule.name(), How.EDITED);
            }
        }
        after.switchedOff().forEach(rule -> changed.put(rule.name(), How.SWITCHED_OFF));
    }

    /** Of the rules behind a result on either side, those that were changed or that fired on one side only. */
    List<Cause> among(Set<String> before, Set<String> after) {
        return Stream.concat(before.stream(), after.stream())
                .filter(name -> changed.containsKey(name) || before.contains(name) != after.contains(name))
                .distinct()
                .map(name -> new Cause(
                        Objects.requireNonNull(sources.get(name)),
                        changed.getOrDefault(name, after.contains(name) ? How.NOW_APPLIES : How.NO_LONGER_APPLIES)))
                .sorted(ORDER)
                .toList();
    }
}
