package eu.ownfunds.engine;

import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Unique;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.backstop.Outcome;
import eu.ownfunds.facts.capital.Reason;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.ExposureResult;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stops a run in which the rules dropped a fact, or settled one thing twice. */
final class Gaps {
    private static final int LISTED = 20;

    private static final ClassValue<List<String>> NEEDS = new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
            return Stream.concat(Stream.of(type), Arrays.stream(type.getInterfaces()))
                    .map(each -> each.getAnnotation(Needs.class))
                    .filter(Objects::nonNull)
                    .flatMap(needs -> Arrays.stream(needs.value()))
                    .toList();
        }
    };

    private Gaps() {}

    static void check(List<Trace> given, List<Trace> derived) {
        Set<String> problems = new TreeSet<>();
        findTwins(derived, problems);
        findDropped(given, derived, problems);
        findUnsettledExposures(given, derived, problems);
        if (!problems.isEmpty()) {
            throw new RulesException(problems.stream().limit(LISTED).toList());
        }
    }

    private static void findTwins(List<Trace> derived, Set<String> problems) {
        Map<String, Trace> settled = new HashMap<>();
        for (Trace trace : derived) {
            String key = keyOf(trace);
            Trace twin = key == null ? null : settled.putIfAbsent(key, trace);
            if (key != null && twin != null) {
                problems.add(twice(key, twin, trace));
            }
        }
    }

    private static @Nullable String keyOf(Trace trace) {
        if (trace.fact() instanceof Deduction deduction && deduction.reason() != Reason.OTHER) {
            return "the deduction under " + ruleOf(trace).article() + " for " + Words.of(deduction.reason()) + " from "
                    + deduction.tier().label() + (deduction.subject().isEmpty() ? "" : " of " + deduction.subject());
        }
        return trace.fact() instanceof Unique unique ? unique.key() : null;
    }

    private static void findDropped(List<Trace> given, List<Trace> derived, Set<String> problems) {
        Set<Trace> waiting = new HashSet<>();
        Stream.concat(given.stream(), derived.stream())
                .filter(trace -> !needs(trace).isEmpty())
                .forEach(waiting::add);
        Set<List<Object>> groupsSeen = new HashSet<>();
        for (int next = 0; next < derived.size() && !waiting.isEmpty(); next++) {
            Trace trace = derived.get(next);
            takeUp(trace.because(), trace.fact().getClass().getSimpleName(), waiting, groupsSeen);
        }
        for (Trace dropped : waiting) {
            problems.add("no rule of this date takes up " + describe(dropped) + ": it needs a "
                    + String.join(" or a ", needs(dropped)));
        }
    }

    private static void takeUp(List<Trace> causes, String type, Set<Trace> waiting, Set<List<Object>> groupsSeen) {
        for (Trace cause : causes) {
            if (cause.isGroup() && groupsSeen.add(List.of(cause, type))) {
                takeUp(cause.because(), type, waiting, groupsSeen);
            } else if (needs(cause).contains(type)) {
                waiting.remove(cause);
            }
        }
    }

    /** Every exposure has one outcome, and the parts of one that must be covered add up to its value. */
    private static void findUnsettledExposures(List<Trace> given, List<Trace> derived, Set<String> problems) {
        Map<String, Trace> outcomes = new HashMap<>();
        for (Trace trace : derived) {
            if (trace.fact() instanceof Outcome outcome) {
                Trace twin = outcomes.put(outcome.exposureId(), trace);
                if (twin != null) {
                    problems.add(twice("the status of " + outcome.exposureId(), twin, trace));
                }
                if (outcome.balance() != null && problems.isEmpty()) {
                    checkParts(ExposureResult.emitted(outcome, trace), problems);
                }
            }
        }
        for (Trace trace : given) {
            if (trace.fact() instanceof Exposure exposure && !outcomes.containsKey(exposure.exposureId())) {
                problems.add("no rule of this date gives a status to " + describe(trace));
            }
        }
    }

    private static void checkParts(ExposureResult result, Set<String> problems) {
        Money parts = result.factors().stream()
                .map(factor -> factor.part().amount())
                .reduce(Money.ZERO, Money::plus)
                .rounded();
        Money value = result.exposureValue().orElse(Money.ZERO);
        if (!parts.equals(value)) {
            problems.add(RuleInfo.problem(
                    result.rule(),
                    "settles " + result.subject() + " from parts that add up to " + parts
                            + ", but its exposure value is " + value));
        }
    }

    private static String twice(String what, Trace first, Trace second) {
        return "two rules settle " + what + ": "
                + Stream.of(first, second)
                        .map(trace -> RuleInfo.describe(ruleOf(trace)))
                        .sorted()
                        .collect(Collectors.joining(" and "));
    }

    private static String describe(Trace trace) {
        if (trace.fact() instanceof Row row) {
            return (row.subject() + " (" + row.origin() + ")").strip();
        }
        return trace.fact()
                + trace.rule()
                        .map(rule -> ", derived by " + RuleInfo.describe(rule))
                        .orElse("");
    }

    private static List<String> needs(Trace trace) {
        return NEEDS.get(trace.fact().getClass());
    }

    private static RuleSource ruleOf(Trace trace) {
        return trace.rule().orElseThrow();
    }
}
