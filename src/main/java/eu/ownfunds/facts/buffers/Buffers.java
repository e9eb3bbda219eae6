package eu.ownfunds.facts.buffers;

import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code buffers} table. */
@Table(
        name = "buffers",
        description = "Buffer rates, Pillar 2 and planned distributions. Rates are shares of the total risk exposure.",
        oneRow = true)
@Needs({"Figure", "Finding"})
@Generated
@Value.Immutable
public interface Buffers extends Row {
    @Column(
            "The conservation buffer rate, only where national law phases the buffers in sooner or exempts the institution.")
    @Nullable
    Rate conservationRate();

    @Column("The institution's own countercyclical buffer rate.")
    default Rate countercyclicalRate() {
        return Rate.ZERO;
    }

    @Column("The G-SII or O-SII buffer rate that applies.")
    default Rate systemicInstitutionRate() {
        return Rate.ZERO;
    }

    @Column("The systemic risk buffer rate, as far as it comes on top of the other buffers.")
    default Rate systemicRiskRate() {
        return Rate.ZERO;
    }

    @Column("The Pillar 2 requirement for risks other than leverage, without guidance.")
    default Rate pillar2Rate() {
        return Rate.ZERO;
    }

    @Column("The share of Pillar 2 that must be CET1, such as 56.25%. Empty: the usual share at the date.")
    @Nullable
    Rate pillar2Cet1Share();

    @Column("The share of Pillar 2 that must be Tier 1, such as 75%. Empty: the usual share at the date.")
    @Nullable
    Rate pillar2Tier1Share();

    @Column("Interim and year-end profit that is not in CET1. Empty: what the table profit leaves out of CET1.")
    @Nullable
    Money profitOutsideCet1();

    @Column("Tax that would be due on that profit if it were retained, and that is not yet taken off it.")
    default Money taxIfRetained() {
        return Money.ZERO;
    }

    @Column("Until 28 December 2020: the part of that profit earned before the latest distribution or decision on one.")
    default Money earnedBeforeLastPayout() {
        return Money.ZERO;
    }

    @Column("What was paid out of that profit while the buffer was still met, without the profit's interim_dividend.")
    default Money paidBeforeShortfall() {
        return Money.ZERO;
    }

    @Column("Distributions, AT1 payments and variable pay made or promised since the buffer ceased to be met.")
    default Money paidSinceShortfall() {
        return Money.ZERO;
    }

    @Column("Planned dividends and other distributions of profit or reserves that would reduce CET1 or profit.")
    default Money plannedDividends() {
        return Money.ZERO;
    }

    @Column("Planned purchases, redemptions and repayments of CET1 instruments that are not yet deducted.")
    default Money plannedBuybacks() {
        return Money.ZERO;
    }

    @Column("Planned payments on AT1 instruments that can be withheld without a default.")
    default Money plannedAt1Payments() {
        return Money.ZERO;
    }

    @Column("Planned variable pay and discretionary pensions, unless promised while the buffer was met.")
    default Money plannedVariablePay() {
        return Money.ZERO;
    }

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    /** The CET1 share of Pillar 2 as given, or this one where it is empty. */
    default Rate pillar2Cet1ShareOr(Rate empty) {
        return Objects.requireNonNullElse(pillar2Cet1Share(), empty);
    }

    /** The Tier 1 share of Pillar 2 as given, or this one where it is empty. */
    default Rate pillar2Tier1ShareOr(Rate empty) {
        return Objects.requireNonNullElse(pillar2Tier1Share(), empty);
    }

    /** The four planned amounts together. */
    @Value.NonAttribute
    default Money planned() {
        return plannedDividends()
                .plus(plannedBuybacks())
                .plus(plannedAt1Payments())
                .plus(plannedVariablePay());
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        Rate cet1 = pillar2Cet1Share();
        Rate tier1 = pillar2Tier1Share();
        if (cet1 != null && cet1.compareTo(Rate.ONE) > 0) {
            report.accept("pillar2_cet1_share", "expected at most 100%");
        } else if (tier1 != null && (tier1.compareTo(Rate.ONE) > 0 || (cet1 != null && tier1.compareTo(cet1) < 0))) {
            report.accept("pillar2_tier1_share", "expected at most 100%, and no less than pillar2_cet1_share");
        }
        Rate conservation = conservationRate();
        belowAll("conservation_rate", conservation == null ? Rate.ZERO : conservation, report);
        belowAll("countercyclical_rate", countercyclicalRate(), report);
        belowAll("systemic_institution_rate", systemicInstitutionRate(), report);
        belowAll("systemic_risk_rate", systemicRiskRate(), report);
        belowAll("pillar2_rate", pillar2Rate(), report);
    }

    private static void belowAll(String column, Rate rate, BiConsumer<String, String> report) {
        if (rate.compareTo(Rate.ONE) >= 0) {
            report.accept(column, "expected a rate below 100%; write one per cent as 1% or 0.01");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableBuffers.Builder {}
}
