package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code eligible_liabilities} table. */
@Table(
        name = "eligible_liabilities",
        description = "Eligible liabilities and the requirement that they serve. Only reductions use it.",
        oneRow = true)
@Needs({"Figure", "Finding"})
@Generated
@Value.Immutable
public interface EligibleLiabilities extends Row {
    @Column("The eligible liabilities instruments outstanding, before any deduction for a permitted reduction.")
    Money outstanding();

    @Column(
            "The highest requirement for own funds and eligible liabilities, as an amount, with any buffer on top of it.")
    @Nullable
    Money requirement();

    @Column("Has the resolution authority set that requirement no higher than what absorbs losses?")
    default Answer lossAbsorptionOnly() {
        return Answer.UNANSWERED;
    }

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableEligibleLiabilities.Builder {}
}
