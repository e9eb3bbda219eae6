package eu.ownfunds.engine.compile;

import eu.ownfunds.results.RuleSource;
import eu.ownfunds.rules.RuleFolder;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds a moved date that parts two rules of which, in the law as it was shipped, one took over from the other. That
 * needs no likeness of their words, and holds for a gap or an overlap of any length.
 */
final class Handovers {
    private final RuleSet set;
    private final Map<String, LoadableRule> shipped;
    private final Map<String, LoadableRule> current;

    Handovers(RuleSet set) {
        this.set = set;
        this.shipped = byName(set.changedTo(RuleFolder.bundled(), RuleCache.standard()));
        this.current = byName(set);
    }

    private static Map<String, LoadableRule> byName(RuleSet rules) {
        return rules.loadable().stream()
                .filter(rule -> rule.info().feeder() == 0)
                .collect(Collectors.toMap(rule -> rule.source().name(), rule -> rule));
    }

    Optional<String> problemOf(LoadableRule rule) {
        LoadableRule was = shipped.get(rule.source().name());
        return was == null ? Optional.empty() : atEnd(was, rule).or(() -> atStart(was, rule));
    }

    private Optional<String> atEnd(LoadableRule was, LoadableRule rule) {
        if (was.source().appliesUntil().equals(rule.source().appliesUntil())
                || current.values().stream().anyMatch(next -> handsOver(rule, next))) {
            return Optional.empty();
        }
        // A rule that only feeds another ends with it, and so has the same successors.
        List<LoadableRule> ending = shipped.values().stream()
                .filter(other -> other.equals(was) || endsWith(was, other))
                .toList();
        List<LoadableRule> successors = today(
                shipped.values().stream().filter(next -> ending.stream().anyMatch(each -> handsOver(each, next))),
                rule);
        return successors.stream().anyMatch(next -> DateChecks.meet(rule, next))
                ? Optional.empty()
                : successors.stream().findFirst().map(next -> DateChecks.between(set, rule.source(), next.source()));
    }

    private Optional<String> atStart(LoadableRule was, LoadableRule rule) {
        LocalDate due = was.source().appliesFrom();
        LocalDate start = rule.source().appliesFrom();
        if (start.equals(due) || current.values().stream().anyMatch(earlier -> handsOver(earlier, rule))) {
            return Optional.empty();
        } else if (FactorCalendar.isFactorRule(rule) && start.isAfter(due)) {
            return Optional.of(DateChecks.at(
                    set,
                    rule.source(),
                    "@from",
                    "starts on " + start + " with no predecessor, which leaves a gap: no rule gives its factor from "
                            + due + " to " + start.minusDays(1)));
        }
        return today(shipped.values().stream().filter(earlier -> handsOver(earlier, was)), rule).stream()
                .filter(earlier -> !set.intended().contains(earlier.source().name()))
                .findFirst()
                .map(earlier -> DateChecks.between(set, earlier.source(), rule.source()));
    }

    /** Those shipped rules as they stand in the folder, the one most like the given rule first. */
    private List<LoadableRule> today(Stream<LoadableRule> rules, LoadableRule like) {
        RuleSource source = like.source();
        return rules.flatMap(each -> Stream.ofNullable(current.get(each.source().name())))
                .sorted(Comparator.comparing(
                                (LoadableRule each) -> !each.source().file().equals(source.file()))
                        .thenComparing(each ->
                                !each.wiring().requires().equals(like.wiring().requires()))
                        .thenComparing(each -> Math.abs(each.source().line() - source.line()))
                        .thenComparing(each -> each.source().name()))
                .toList();
    }

    private static boolean endsWith(LoadableRule giver, LoadableRule user) {
        return giver.source().file().equals(user.source().file())
                && giver.source().appliesUntil().equals(user.source().appliesUntil())
                && !Collections.disjoint(
                        giver.wiring().produces(), user.wiring().requires());
    }

    private static boolean handsOver(LoadableRule earlier, LoadableRule next) {
        return DateChecks.meet(earlier, next)
                && (DateChecks.areRelated(earlier, next)
                        || earlier.info().traffic().gives().stream()
                                .anyMatch(topic -> topic.type().equals("Figure")
                                        && next.info().traffic().gives().contains(topic)));
    }
}
