package eu.ownfunds.engine;

import eu.ownfunds.results.RuleSource;
import java.time.LocalDate;

/**
 * What the engine knows of a rule without running it.
 *
 * @param stage empty for a rule that fires as soon as it can
 * @param inBook whether it runs in the small sessions of the loan book, and not in the institution's
 * @param feeder 0 for a rule as it is written, and from 1 for each {@link Feeder} that is cut out of it
 */
record RuleInfo(RuleSource source, String stage, boolean inBook, int feeder, Traffic traffic) {
    /** What follows a rule's name in those of its feeders. */
    static final String FEEDER = " ~ over the book ";

    /** The name under which Drools knows it. */
    String compiledName() {
        return feeder == 0 ? source.name() : source.name() + FEEDER + feeder;
    }

    /** Whether it matches the sums of a feeder. */
    boolean isFed() {
        return traffic.reads("BookPart");
    }

    boolean firesInFirstPass(Stages stages) {
        return stages.position(stage) <= stages.firstPass() && !isFed();
    }

    boolean overlaps(RuleInfo other) {
        return appliesOn(other.source.appliesFrom()) || other.appliesOn(source.appliesFrom());
    }

    boolean appliesOn(LocalDate date) {
        return !date.isBefore(source.appliesFrom())
                && !date.isAfter(source.appliesUntil().orElse(LocalDate.MAX));
    }

    static String describe(RuleSource rule) {
        return "\"" + rule.name() + "\" (" + rule.file() + ":" + rule.line() + ")";
    }

    static String problem(RuleSource rule, String message) {
        return problem(rule, rule.line(), message);
    }

    static String problem(RuleSource rule, int line, String message) {
        return rule.file() + ":" + line + ": the rule \"" + rule.name() + "\" " + message;
    }
}
