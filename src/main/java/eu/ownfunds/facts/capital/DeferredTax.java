package eu.ownfunds.facts.capital;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import org.immutables.value.Value;

/** The {@code deferred_tax} table. */
@Table(
        name = "deferred_tax",
        description = "Deferred tax assets that rely on future profit, one row for each taxable entity.",
        key = "taxable_entity")
@Needs("TaxAssets")
@Generated
@Value.Immutable
public interface DeferredTax extends Row {
    @Column("The entity, or the tax group, that is taxed.")
    String taxableEntity();

    @Column("Assets that arise from temporary differences.")
    default Money temporary() {
        return Money.ZERO;
    }

    @Column("Assets that do not, such as losses carried forward.")
    default Money notTemporary() {
        return Money.ZERO;
    }

    @Column("Associated deferred tax liabilities, without those already set against intangibles or pension assets.")
    default Money liabilities() {
        return Money.ZERO;
    }

    @Column("May the entity set these assets and liabilities off in law, before one tax authority? Only yes nets them.")
    default Answer offsetAllowed() {
        return Answer.UNANSWERED;
    }

    @Override
    @Value.NonAttribute
    default String subject() {
        return taxableEntity();
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableDeferredTax.Builder {}
}
