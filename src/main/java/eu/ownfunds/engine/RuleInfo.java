package eu.ownfunds.engine;

import eu.ownfunds.results.RuleSource;
import java.time.LocalDate;

/**
 * What the engine knows of a rule without running it.
 *
 * @param stage empty for a rule that fires as soon as it can
 * @param inBook whether it runs in the small sessions of the loan book, and not in the institution's
 */
record RuleInfo(RuleSource source, String stage, boolean inBook) {
    boolean appliesOn(LocalDate date) {
        return !date.isBefore(source.appliesFrom())
                && !date.isAfter(source.appliesUntil().orElse(LocalDate.MAX));
    }

    static String describe(RuleSource rule) {
        return "\"" + rule.name() + "\" (" + rule.file() + ":" + rule.line() + ")";
    }

    static String problem(RuleSource rule, String message) {
        return rule.file() + ":" + rule.line() + ": the rule \"" + rule.name() + "\" " + message;
    }
}
