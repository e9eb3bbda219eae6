package eu.ownfunds.facts.deductions;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import eu.ownfunds.facts.Tier;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code tax_charges} table. */
@Table(
        name = "tax_charges",
        description = "Foreseeable tax on items of own funds that the accounts may not yet show.",
        key = "charge_id")
@Needs({"Deduction", "Finding"})
@Generated
@Value.Immutable
public interface TaxCharge extends Row {
    @Column("The charge's id.")
    String chargeId();

    @Column("The tier of the items that bear the tax: cet1 or at1.")
    default Tier tier() {
        return Tier.CET1;
    }

    @Column("Current tax not yet booked, estimated as IFRS would.")
    default Money currentCharge() {
        return Money.ZERO;
    }

    @Column("Deferred tax not yet booked, estimated as IFRS would, with no unrecognised tax asset set against it.")
    default Money deferredCharge() {
        return Money.ZERO;
    }

    @Column("The items come from accounts under IFRS as the EU has adopted it.")
    default boolean ifrs() {
        return false;
    }

    @Column("Do the institution's accounting rules book all current and deferred tax, to the authority's satisfaction?")
    default Answer fullyRecognised() {
        return Answer.UNANSWERED;
    }

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    /** Both charges together. */
    @Value.NonAttribute
    default Money estimate() {
        return currentCharge().plus(deferredCharge());
    }

    @Override
    @Value.NonAttribute
    default String subject() {
        return chargeId();
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (tier() == Tier.T2) {
            report.accept("tier", "expected cet1 or at1, since no foreseeable tax is deducted from Tier 2");
        }
        if (ifrs() && fullyRecognised() == Answer.NO) {
            report.accept("fully_recognised", "expected yes or an empty cell, since accounts under IFRS book all tax");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableTaxCharge.Builder {}
}
