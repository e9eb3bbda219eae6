package eu.ownfunds.engine.drools;

import eu.ownfunds.facts.Refusal;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.UnreadableCell;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Trace;
import eu.ownfunds.rules.RuleInfo;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the rule, or the cell, behind an exception that a session threw. */
final class RuleFailures {
    private RuleFailures() {}

    /** Drools names the rule in the message of one of the exceptions that it wraps around the cause. */
    static Optional<RuleSource> ruleBehind(Throwable failure, Collection<RuleSource> rules) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .map(each -> Objects.toString(each.getMessage(), ""))
                .flatMap(message -> rules.stream()
                        .filter(rule -> message.contains("\"" + rule.name() + "\"")
                                || message.contains("\"" + rule.name() + RuleInfo.FEEDER))
                        .min(Comparator.comparing(RuleSource::file).thenComparingInt(RuleSource::line))
                        .stream())
                .findFirst();
    }

    static String explain(Throwable failure, Optional<RuleSource> rule) {
        String cause = Causes.deepest(failure);
        return rule.map(known -> RuleInfo.problem(known, "failed: " + cause))
                .orElse("a condition of a rule failed: " + cause);
    }

    /** Present where the fault lies in a cell of one of these facts, and not in the rule that read it. */
    static Optional<Refusal> cellBehind(Throwable failure, Optional<RuleSource> rule, List<Trace> given) {
        if (!(Causes.root(failure) instanceof UnreadableCell cell)) {
            return Optional.empty();
        }
        String reader = rule.map(known -> ". The rule " + RuleInfo.describe(known) + " reads it")
                .orElse("");
        return given.stream()
                .flatMap(trace ->
                        trace.fact() instanceof Row row ? cell.refusalOf(row, reader).stream() : Stream.empty())
                .findFirst();
    }
}
