package eu.ownfunds.rules;

import eu.ownfunds.results.RuleSource;
import java.time.LocalDate;

/**
 * What the engine knows of a rule without running it.
 *
 * @param stage empty for a rule that fires as soon as it can
 * @param inBook whether it runs in the small sessions of the loan book, and not in the institution's
 * @param feeder 0 for a rule as it is written, and from 1 for each {@link Feeder} that is cut out of it
 */
public record RuleInfo(RuleSource source, String stage, boolean inBook, int feeder, Traffic traffic) {
    /** What follows a rule's name in those of its feeders. */
    public static final String FEEDER = " ~ over the book ";

    /** The name under which Drools knows it. */
    public String compiledName() {
        return feeder == 0 ? source.name() : source.name() + FEEDER + feeder;
    }

    /** Whether it matches the sums of a feeder. */
    public boolean isFed() {
        return traffic.reads("BookPart");
    }

    public boolean firesInFirstPass(Stages stages) {
        return stages.position(stage) <= stages.firstPass() && !isFed();
    }

    public boolean overlaps(RuleInfo other) {
        return appliesOn(other.source.appliesFrom()) || other.appliesOn(source.appliesFrom());
    }

    public boolean appliesOn(LocalDate date) {
        return !date.isBefore(source.appliesFrom())
                && !date.isAfter(source.appliesUntil().orElse(LocalDate.MAX));
    }

    public static String describe(RuleSource rule) {
        return "\"" + rule.name() + "\" (" + rule.file() + ":" + rule.line() + ")";
    }

    public static String problem(RuleSource rule, String message) {
        return problem(rule, rule.line(), message);
    }

    public static String problem(RuleSource rule, int line, String message) {
        return rule.file() + ":" + line + ": the rule \"" + rule.name() + "\" " + message;
    }
}
