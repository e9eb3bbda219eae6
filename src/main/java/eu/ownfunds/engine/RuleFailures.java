package eu.ownfunds.engine;

import eu.ownfunds.results.RuleSource;
import java.util.Collection;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;

/** Finds the rule behind an exception that a session threw. */
final class RuleFailures {
    private RuleFailures() {}

    /** Drools names the rule in the message of one of the exceptions that it wraps around the cause. */
    static String explain(Throwable failure, Collection<RuleSource> rules) {
        String cause = Causes.deepest(failure);
        for (Throwable each = failure; each != null; each = each.getCause()) {
            String message = Objects.toString(each.getMessage(), "");
            Optional<RuleSource> named = rules.stream()
                    .filter(rule -> message.contains("\"" + rule.name() + "\""))
                    .min(Comparator.comparing(RuleSource::file).thenComparingInt(RuleSource::line));
            if (named.isPresent()) {
                return RuleInfo.problem(named.get(), "failed: " + cause);
            }
        }
        return "a condition of a rule failed: " + cause;
    }
}
