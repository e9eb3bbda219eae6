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

/** The {@code credit_risk} table. */
@Table(name = "credit_risk", description = "What the caps on credit risk adjustments in Tier 2 need.", oneRow = true)
@Needs({"Item", "Finding", "Figure"})
@Generated
@Value.Immutable
public interface CreditRiskTotals extends Row {
    @Column("General credit risk adjustments on exposures under the standardised approach, before tax.")
    default Money generalAdjustments() {
        return Money.ZERO;
    }

    @Column("The risk-weighted exposure amounts for credit risk under the standardised approach.")
    @Nullable
    Money standardisedRiskWeighted();

    @Column("The risk-weighted exposure amounts for credit risk under the IRB approach.")
    @Nullable
    Money irbRiskWeighted();

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (generalAdjustments().isPositive() && standardisedRiskWeighted() == null) {
            report.accept(
                    "standardised_risk_weighted", "expected an amount, since it sets the cap on general_adjustments");
        }
        if (generalAdjustments().isZero() && standardisedRiskWeighted() == null && irbRiskWeighted() == null) {
            report.accept("irb_risk_weighted", "expected an amount here or in standardised_risk_weighted");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableCreditRiskTotals.Builder {}
}
