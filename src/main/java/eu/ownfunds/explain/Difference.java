package eu.ownfunds.explain;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.backstop.Status;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Severity;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What changes between two sets of rules on one input. Its texts hold the user's own words, and must be escaped for
 * display.
 *
 * @param totals the headline figures, moved or not
 * @param moves the subjects that moved, largest first
 * @param figures the institution's other figures that moved
 * @param findings the gravest first
 */
public record Difference(
        LocalDate date,
        List<Change> totals,
        Listed<Move> moves,
        Listed<Change> figures,
        List<StatusChange> statuses,
        Listed<FindingChange> findings) {

    boolean nothingMoved() {
        return totals.stream().noneMatch(Change::moved) && moves.count() + figures.count() + findings.count() == 0;
    }

    /** The first few of {@code count} things. */
    public record Listed<T>(List<T> shown, long count) {
        long unlisted() {
            return count - shown.size();
        }
    }

    /**
     * One value on both sides, written for a reader. A side that has no such value is empty.
     *
     * @param by the signed difference; empty unless the value is an amount or a ratio that moved
     */
    public record Change(String name, String before, String after, String by, boolean moved) {}

    /**
     * A subject whose results differ.
     *
     * @param subject empty for deductions that are the institution's as a whole
     * @param size the most by which its shortfall, a deduction or the amount that counts moved
     * @param causes the rules responsible, those that were changed first
     */
    public record Move(String subject, Money size, List<Change> changes, List<Cause> causes) {}

    /** A rule behind a change. Its file and line are those of the rules after, if it is still among them. */
    public record Cause(RuleSource rule, How how) {}

    /** How a rule differs between the two sides. */
    public enum How {
        EDITED,
        ADDED,
        REMOVED,
        SWITCHED_OFF,
        NOW_APPLIES,
        NO_LONGER_APPLIES;

        /** Whether the rule itself was changed, and not just reached by another's change. */
        public boolean isChangeOfRule() {
            return this != NOW_APPLIES && this != NO_LONGER_APPLIES;
        }
    }

    /** The exposures that went from one status to another. */
    public record StatusChange(Status before, Status after, Listed<String> exposures) {}

    /** A finding that appears (no message before), vanishes (none after) or reads differently. */
    public record FindingChange(
            Severity severity,
            String subject,
            RuleSource rule,
            @Nullable String before,
            @Nullable String after) {}
}
