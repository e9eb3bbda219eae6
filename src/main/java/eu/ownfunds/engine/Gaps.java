package eu.ownfunds.engine;

import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.Unique;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.capital.Reason;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Trace;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stops a run in which the rules dropped a fact, or settled one thing twice. */
final class Gaps {
    private static final int LISTED = 20;

    /** The names of the types that some other type, of those met so far, needs. */
    private static final Set<String> NEEDED = ConcurrentHashMap.newKeySet();

    private static final ClassValue<Kind> KINDS = new ClassValue<>() {
        @Override
        protected Kind computeValue(Class<?> type) {
            List<String> needs = Stream.concat(Stream.of(type), Arrays.stream(type.getInterfaces()))
                    .map(each -> each.getAnnotation(Needs.class))
                    .filter(Objects::nonNull)
                    .flatMap(needed -> Arrays.stream(needed.value()))
                    .toList();
            NEEDED.addAll(needs);
            return new Kind(
                    type.getSimpleName(), needs, type == Deduction.class || Unique.class.isAssignableFrom(type));
        }
    };

    private record Kind(String name, List<String> needs, boolean keyed) {}

    private record DeductionKey(String article, Reason reason, Tier tier, String subject) {}

    private Gaps() {}

    /** Returns the outcome of each exposure among the given facts. */
    static Outcomes check(List<Trace> given, List<Trace> derived) {
        Set<String> problems = new TreeSet<>();
        Map<Object, Trace> settled = new HashMap<>();
        Set<Trace> waiting = new HashSet<>();
        for (Trace trace : given) {
            if (!kindOf(trace).needs().isEmpty()) {
                waiting.add(trace);
            }
        }
        for (Trace trace : derived) {
            Kind kind = kindOf(trace);
            if (!kind.needs().isEmpty()) {
                waiting.add(trace);
            }
            Object key = kind.keyed() ? keyOf(trace) : null;
            Trace twin = key == null ? null : settled.putIfAbsent(key, trace);
            if (twin != null) {
                problems.add(twice(nameOf(trace), twin, trace));
            }
        }
        findDropped(waiting, derived, problems);
        Outcomes outcomes = new Outcomes(given, derived, problems);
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

    private static void findDropped(Set<Trace> waiting, List<Trace> derived, Set<String> problems) {
        Set<List<Object>> groupsSeen = new HashSet<>();
        for (int next = 0; next < derived.size() && !waiting.isEmpty(); next++) {
            Trace trace = derived.get(next);
            Kind kind = kindOf(trace);
            if (NEEDED.contains(kind.name())) {
                takeUp(trace.because(), kind.name(), waiting, groupsSeen);
            }
        }
        for (Trace dropped : waiting) {
            problems.add("no rule of this date takes up " + describe(dropped) + ": it needs a "
                    + String.join(" or a ", kindOf(dropped).needs()));
        }
    }

    private static void takeUp(List<Trace> causes, String type, Set<Trace> waiting, Set<List<Object>> groupsSeen) {
        for (Trace cause : causes) {
            if (cause.isGroup() && groupsSeen.add(List.of(cause, type))) {
                takeUp(cause.because(), type, waiting, groupsSeen);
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
