package eu.ownfunds.facts.deductions;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code year_to_date} table. */
@Table(
        name = "year_to_date",
        description = "The result of the financial year so far, whether or not the books have been closed.",
        oneRow = true)
@Needs("Deduction")
@Generated
@Value.Immutable
public interface YearToDate extends Row {
    @Column("Income of the year so far, prudently estimated.")
    default Money income() {
        return Money.ZERO;
    }

    @Column("Expenses of the year so far, with the period's fair share of those that fall once a year.")
    default Money expenses() {
        return Money.ZERO;
    }

    @Column("Material or one-off losses that have occurred and are not yet in expenses.")
    default Money unbookedLosses() {
        return Money.ZERO;
    }

    @Column("The year's loss that a closed interim or annual report has already taken out of the CET1 items given.")
    default Money reportedLoss() {
        return Money.ZERO;
    }

    @Column(value = "Other comprehensive income of the year so far; a loss is negative.", signed = true)
    default Money ociChange() {
        return Money.ZERO;
    }

    @Column(
            "The year's loss in other comprehensive income that such a report has already taken out of accumulated_oci.")
    default Money reportedOciLoss() {
        return Money.ZERO;
    }

    @Column("Were these figures drawn up by the process and standards of the annual accounts?")
    default Answer yearEndMethod() {
        return Answer.UNANSWERED;
    }

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableYearToDate.Builder {}
}
