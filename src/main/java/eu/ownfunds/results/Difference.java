package eu.ownfunds.results;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.backstop.Status;
import eu.ownfunds.json.Json;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
@Json("nothingMoved")
public record Difference(
        LocalDate date,
        List<Change> totals,
        Listed<Move> moves,
        Listed<Change> figures,
        List<StatusChange> statuses,
        Listed<FindingChange> findings) {
    @Internal
    public Difference {
        totals = List.copyOf(totals);
        statuses = List.copyOf(statuses);
    }

    /** The lines that a terminal shows. */
    @Internal
    public List<String> lines() {
        return DifferenceText.lines(this);
    }

    public boolean nothingMoved() {
        return totals.stream().noneMatch(Change::moved) && moves.count() + figures.count() + findings.count() == 0;
    }

    /** The first few of {@code count} things. */
    @Json
    public record Listed<T>(List<T> shown, long count) {
        @Internal
        public Listed {
            shown = List.copyOf(shown);
        }

        public long unlisted() {
            return count - shown.size();
        }
    }

    /**
     * One value on both sides: a {@link Money}, a {@link Rate}, a count, a day or a word.
     *
     * @param name as in the result files, such as {@code cet1}
     * @param label the name for a reader
     * @param before null where that side has no such value, as is {@code after}
     */
    @Json({"by", "moved"})
    public record Change(
            String name,
            String label,
            @Nullable Object before,
            @Nullable Object after) {
        @Internal
        public Change {}

        public boolean moved() {
            return !Objects.equals(before, after);
        }

        /** After less before, where the value is an amount or a ratio that moved. An absent amount is zero. */
        public Optional<Object> by() {
            if (before instanceof Rate old && after instanceof Rate current) {
                return moved() ? Optional.of(current.minus(old)) : Optional.empty();
            }
            Money amount = amountOf(after).minus(amountOf(before));
            return amount.isZero() ? Optional.empty() : Optional.of(amount);
        }

        private static Money amountOf(@Nullable Object value) {
            return value instanceof Money amount ? amount : Money.ZERO;
        }

        /** The difference for a reader, with its sign; empty where there is none. */
        @Internal
        public String byInWords() {
            String by = by().map(Object::toString).orElse("").replace("%", " points");
            return by.isEmpty() || by.startsWith("-") ? by : "+" + by;
        }
    }

    /**
     * A subject whose results differ.
     *
     * @param subject empty for deductions that are the institution's as a whole
     * @param size the most by which its shortfall, a deduction or the amount that counts moved
     * @param causes the rules responsible, those that were changed first
     */
    @Json
    public record Move(String subject, Money size, List<Change> changes, List<Cause> causes) {
        @Internal
        public Move {
            changes = List.copyOf(changes);
            causes = List.copyOf(causes);
        }
    }

    /** A rule behind a change. Its file and line are those of the rules after, if it is still among them. */
    @Json
    public record Cause(RuleSource rule, How how) {
        @Internal
        public Cause {}
    }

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
    @Json
    public record StatusChange(Status before, Status after, Listed<String> exposures) {
        @Internal
        public StatusChange {}
    }

    /** A finding that appears (no message before), vanishes (none after) or reads differently. */
    @Json
    public record FindingChange(
            Severity severity,
            String subject,
            RuleSource rule,
            @Nullable String before,
            @Nullable String after) {
        @Internal
        public FindingChange {}
    }
}
