package eu.ownfunds.facts.deductions;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.time.LocalDate;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code tax_claims} table. */
@Table(
        name = "tax_claims",
        description = "Tax assets that are said not to rely on future profit. They are not also in deferred_tax.",
        key = "claim_id")
@Needs({"TaxClaimHeld", "Finding"})
@Generated
@Value.Immutable
public interface TaxClaim extends Row {
    @Column("The asset's id.")
    String claimId();

    @Column(
            "Tax overpaid this year, this year's loss carried back, or a convertible deferred tax asset from temporary differences.")
    TaxClaimKind kind();

    @Column("Its amount in the accounts.")
    Money amount();

    @Column("The day it arose.")
    @Nullable
    LocalDate createdDate();

    @Column("Must it turn into a tax credit at once, by itself, on an annual loss, liquidation or insolvency?")
    default Answer convertsToCredit() {
        return Answer.UNANSWERED;
    }

    @Column("Can that credit be set against any tax owed by the institution or by its tax or supervisory group?")
    default Answer creditOffsetsTax() {
        return Answer.UNANSWERED;
    }

    @Column("Does any credit left over at once become a direct claim on the central government?")
    default Answer statePaysExcess() {
        return Answer.UNANSWERED;
    }

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Value.NonAttribute
    default String subject() {
        return claimId();
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableTaxClaim.Builder {}
}
