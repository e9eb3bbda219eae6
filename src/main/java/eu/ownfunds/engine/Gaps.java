package eu.ownfunds.engine;

import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.Unique;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.backstop.Outcome;
import eu.ownfunds.facts.capital.Item;
import eu.ownfunds.facts.capital.Reason;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Trace;
import eu.ownfunds.rules.RuleInfo;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stops a run in which the rules dropped a fact, or settled one thing twice. */
final class Gaps {
    private static final int LISTED = 20;

    private static final ClassValue<Kind> KINDS = new ClassValue<>() {
        @Override
        protected Kind computeValue(Class<?> type) {
            List<String> needs = Stream.concat(Stream.of(type), Arrays.stream(type.getInterfaces()))
                    .map(each -> each.getAnnotation(Needs.class))
                    .filter(Objects::nonNull)
                    .flatMap(needed -> Arrays.stream(needed.value()))
                    .toList();
            return new Kind(
                    type.getSimpleName(),
                    needs,
                    !needs.isEmpty(),
                    type == Deduction.class || Unique.class.isAssignableFrom(type));
        }
    };

    private record Kind(String name, List<String> needs, boolean needy, boolean keyed) {}

    private record DeductionKey(String article, Reason reason, Tier tier, String subject) {}

    private final Set<String> problems = new TreeSet<>();
    private final Map<Object, Trace> settled = new HashMap<>();
    private final Set<Trace> waiting = new HashSet<>();
    private final Set<List<Object>> groupsSeen = new HashSet<>();
    private final Outcomes outcomes;

    Gaps(List<Trace> given) {
        this.outcomes = new Outcomes(given, problems);
        for (Trace trace : given) {
            if (kindOf(trace).needy()) {
                waiting.add(trace);
            }
            if (trace.fact() instanceof Figure || trace.fact() instanceof Item) {
                settle(trace);
            }
        }
    }

    /** Takes a derived fact, after those that it was derived from. */
    void add(Trace trace) {
        Kind kind = kindOf(trace);
        if (!waiting.isEmpty()) {
            takeUp(trace.because(), kind.name());
        }
        if (kind.needy()) {
            waiting.add(trace);
        }
        if (kind.keyed()) {
            settle(trace);
        }
        if (trace.fact() instanceof Outcome outcome) {
            outcomes.add(ResultMaker.of(outcome, trace));
        }
    }

    private void settle(Trace trace) {
        Object key = keyOf(trace);
        Trace twin = key == null ? null : settled.putIfAbsent(key, trace);
        if (twin != null) {
            problems.add(twice(nameOf(trace), twin, trace));
        }
    }

    /** Throws where there is a gap, and otherwise returns the outcome of each exposure among the given facts. */
    Outcomes check() {
        for (Trace dropped : waiting) {
            problems.add("no rule of this date takes up " + describe(dropped) + ": it needs a "
                    + String.join(" or a ", kindOf(dropped).needs()));
        }
        outcomes.check();
        if (!problems.isEmpty()) {
            throw new RulesException(problems.stream().limit(LISTED).toList());
        }
        return outcomes;
    }

    /** What may be settled only once. A loan book has many figures and deductions, so theirs is not spelt out. */
    private static @Nullable Object keyOf(Trace trace) {
        if (trace.fact() instanceof Deduction deduction) {
            return deduction.reason() == Reason.OTHER
                    ? null
                    : new DeductionKey(
                            ruleOf(trace).article(), deduction.reason(), deduction.tier(), deduction.subject());
        }
        return trace.fact() instanceof Figure figure
                ? Map.entry(figure.name(), figure.subject())
                : ((Unique) trace.fact()).key();
    }

    private static String nameOf(Trace trace) {
        if (trace.fact() instanceof Deduction deduction) {
            return "the deduction under " + ruleOf(trace).article() + " for " + Words.of(deduction.reason()) + " from "
                    + deduction.tier().label() + (deduction.subject().isEmpty() ? "" : " of " + deduction.subject());
        }
        return ((Unique) trace.fact()).key();
    }

    private void takeUp(List<Trace> causes, String type) {
        for (Trace cause : causes) {
            boolean standsForOthers = cause.isGroup() || ResultMaker.isDeclared(cause.fact());
            if (standsForOthers && groupsSeen.add(List.of(cause, type))) {
                takeUp(cause.because(), type);
            } else if (kindOf(cause).needs().contains(type)) {
                waiting.remove(cause);
            }
        }
    }

    static String twice(String what, Trace first, Trace second) {
        return "two rules settle " + what + ": "
                + Stream.of(first, second)
                        .map(trace -> RuleInfo.describe(ruleOf(trace)))
                        .sorted()
                        .collect(Collectors.joining(" and "));
    }

    static String describe(Trace trace) {
        if (trace.fact() instanceof Row row) {
            return (row.subject() + " (" + row.origin() + ")").strip();
        }
        return trace.fact()
                + trace.rule()
                        .map(rule -> ", derived by " + RuleInfo.describe(rule))
                        .orElse("");
    }

    private static Kind kindOf(Trace trace) {
        return KINDS.get(trace.fact().getClass());
    }

    private static RuleSource ruleOf(Trace trace) {
        return trace.rule().orElseThrow();
    }
}
