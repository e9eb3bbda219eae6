package eu.ownfunds.facts.profit;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code profit} table. */
@Table(
        name = "profit",
        description = "Interim or year-end profit that no formal decision has confirmed yet.",
        oneRow = true)
@Needs({"Item", "Finding"})
@Generated
@Value.Immutable
public interface Profit extends Row {
    @Column("The profit, after the tax already booked and before any dividend. A loss is the item current_year_loss.")
    Money amount();

    @Column("Has the authority permitted it to count in CET1? Only yes lets it count.")
    default Answer permitted() {
        return Answer.UNANSWERED;
    }

    @Column("The dividend that management has decided or proposed, without interim_dividend. Empty: no decision.")
    @Nullable
    Money decidedDividend();

    @Column("The payout ratio of the approved dividend policy, or the upper end of its range. Empty: no policy.")
    @Nullable
    Rate policyPayout();

    @Column("Does the authority hold that the policy is imprudent, or unlikely to be followed?")
    default boolean policyRejected() {
        return false;
    }

    @Column("Has the authority permitted exceptional dividends to be left out of the history?")
    default Answer exceptionalExcluded() {
        return Answer.UNANSWERED;
    }

    @Column("Interim dividends already paid out of this profit, in a form that reduced CET1.")
    default Money interimDividend() {
        return Money.ZERO;
    }

    @Column("The share of the coming dividend that is paid in shares, or in another form that leaves CET1 whole.")
    default Rate scripShare() {
        return Rate.ZERO;
    }

    @Column(
            "While distributions are restricted: the dividend in the capital conservation plan agreed by the authority.")
    @Nullable
    Money conservationPlanDividend();

    @Column("Tax and other charges of the period that the profit does not yet reflect, with one-off events in full.")
    default Money foreseeableCharges() {
        return Money.ZERO;
    }

    @Column("Recurring charges for the whole year that are in neither the profit nor foreseeable_charges.")
    default Money recurringCharges() {
        return Money.ZERO;
    }

    @Column("How many months the profit covers; it bears that share of recurring_charges.")
    default int months() {
        return 12;
    }

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (scripShare().compareTo(Rate.ONE) > 0) {
            report.accept("scrip_share", "expected at most 100%");
        }
        if (months() == 0) {
            report.accept("months", "expected at least 1");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableProfit.Builder {}
}
