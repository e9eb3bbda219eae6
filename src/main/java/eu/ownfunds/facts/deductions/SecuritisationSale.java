package eu.ownfunds.facts.deductions;

import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.time.LocalDate;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code securitisation_sales} table. */
@Table(
        name = "securitisation_sales",
        description = "Securitisations that took assets off the balance sheet.",
        key = "sale_id")
@Needs({"SaleGain", "Finding"})
@Generated
@Value.Immutable
public interface SecuritisationSale extends Row {
    @Column("The transaction's id.")
    String saleId();

    @Column("The day the assets left the balance sheet.")
    @Nullable
    LocalDate saleDate();

    @Column("Everything received for them, new assets such as a right to future income included.")
    Money assetsReceived();

    @Column("Other assets handed over in the transaction.")
    default Money assetsGiven() {
        return Money.ZERO;
    }

    @Column("New liabilities taken on in the transaction.")
    default Money liabilitiesAssumed() {
        return Money.ZERO;
    }

    @Column("The book value of the assets, or of the part of them, that left the balance sheet.")
    Money carryingAmount();

    @Column("The finance charges and fees still expected from the securitised exposures.")
    default Money expectedIncome() {
        return Money.ZERO;
    }

    @Column("The costs and expenses expected against that income.")
    default Money expectedCosts() {
        return Money.ZERO;
    }

    @Column(
            "As originator, the net gain booked on future income that protects positions in the securitisation, if not in assets_received.")
    default Money creditEnhancingIncome() {
        return Money.ZERO;
    }

    @Column("Its gains are in no item of own funds yet, such as a profit that does not count.")
    default boolean outsideOwnFunds() {
        return false;
    }

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Value.NonAttribute
    default String subject() {
        return saleId();
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableSecuritisationSale.Builder {}
}
