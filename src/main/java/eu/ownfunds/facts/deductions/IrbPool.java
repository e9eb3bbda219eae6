package eu.ownfunds.facts.deductions;

import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code irb_pools} table. */
@Table(
        name = "irb_pools",
        description =
                "Expected losses and what stands against them, for all IRB exposures but equity, in as many pools as suit.",
        key = "pool_id")
@Needs({"IrbCover", "Finding"})
@Generated
@Value.Immutable
public interface IrbPool extends Row {
    @Column("The pool's id.")
    String poolId();

    @Column("Its exposures are in default.")
    default boolean defaulted() {
        return false;
    }

    @Column("Its exposures have been securitised.")
    default boolean securitised() {
        return false;
    }

    @Column("Their expected loss amounts under CRR 158(5), (6) and (10).")
    Money expectedLoss();

    @Column("Their specific credit risk adjustments, before tax.")
    default Money specificAdjustments() {
        return Money.ZERO;
    }

    @Column("The general credit risk adjustments assigned to them, before tax.")
    default Money generalAdjustments() {
        return Money.ZERO;
    }

    @Column("Their additional value adjustments under CRR 34.")
    default Money additionalValueAdjustments() {
        return Money.ZERO;
    }

    @Column("The part of those value adjustments that is due to a counterparty's default.")
    default Money counterpartyDefaultAdjustments() {
        return Money.ZERO;
    }

    @Column("Other reductions of own funds for them, without the deduction for non-performing exposures.")
    default Money otherReductions() {
        return Money.ZERO;
    }

    @Column("Discounts on those on the balance sheet that were already in default when bought.")
    default Money defaultDiscount() {
        return Money.ZERO;
    }

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Value.NonAttribute
    default String subject() {
        return poolId();
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (counterpartyDefaultAdjustments().compareTo(additionalValueAdjustments()) > 0) {
            report.accept(
                    "counterparty_default_adjustments",
                    "expected no more than additional_value_adjustments, of which it is a part");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableIrbPool.Builder {}
}
