package eu.ownfunds.facts.overheads;

import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.time.LocalDate;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code overheads} table. */
@Table(
        name = "overheads",
        description =
                "An investment firm's expenses, from its latest annual statements or, in its first year, from its budget.",
        oneRow = true)
@Needs({"PeriodOverheads", "Finding"})
@Generated
@Value.Immutable
public interface Overheads extends Row {
    @Column("All expenses after profits are distributed to shareholders. Only third_party_expenses are outside it.")
    Money totalExpenses();

    @Column("How many months the statements cover.")
    default int months() {
        return 12;
    }

    @Column("Staff bonuses that are fully discretionary.")
    default Money discretionaryBonuses() {
        return Money.ZERO;
    }

    @Column("Shares in profit of employees, directors and partners, as far as they are fully discretionary.")
    default Money discretionaryProfitShares() {
        return Money.ZERO;
    }

    @Column("Other appropriations of profit and other variable pay, as far as they are fully discretionary.")
    default Money otherDiscretionaryPay() {
        return Money.ZERO;
    }

    @Column("Commission and fees that the firm passes on, and owes only once it has received the related revenue.")
    default Money sharedCommissions() {
        return Money.ZERO;
    }

    @Column("Charges of clearing houses, exchanges and brokers for executing, registering or clearing trades.")
    default Money tradingCharges() {
        return Money.ZERO;
    }

    @Column("All fees to tied agents.")
    default Money tiedAgentFees() {
        return Money.ZERO;
    }

    @Column("Interest paid to customers on their money.")
    default Money clientMoneyInterest() {
        return Money.ZERO;
    }

    @Column("One-off expenses from outside the ordinary business.")
    default Money nonRecurringExpenses() {
        return Money.ZERO;
    }

    @Column(
            "Fixed expenses that others, but not tied agents, bore for the firm: from their breakdown, or else from the business plan.")
    default Money thirdPartyExpenses() {
        return Money.ZERO;
    }

    @Column("Are the statements neither audited nor validated by a national supervisor?")
    default boolean unaudited() {
        return false;
    }

    @Column("The day the firm started trading.")
    @Nullable
    LocalDate tradingSince();

    @Column(
            "Do the amounts come from the budget for the first twelve months, as filed for authorisation or as the authority had it adjusted?")
    default boolean fromBudget() {
        return false;
    }

    @Column("The fixed overheads of a year, as projected after a change in the business.")
    @Nullable
    Money projectedOverheads();

    @Column("The requirement that the authority has set after a material change, in place of the quarter.")
    @Nullable
    Money adjustedRequirement();

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        Money parts = Stream.of(
                        discretionaryBonuses(),
                        discretionaryProfitShares(),
                        otherDiscretionaryPay(),
                        sharedCommissions(),
                        tradingCharges(),
                        tiedAgentFees(),
                        clientMoneyInterest(),
                        nonRecurringExpenses())
                .reduce(Money.ZERO, Money::plus);
        if (parts.compareTo(totalExpenses()) > 0) {
            report.accept(
                    "total_expenses", "expected at least " + parts + ", the sum of the items that are part of it");
        }
        if (months() == 0) {
            report.accept("months", "expected one month or more");
        } else if (fromBudget() && months() != 12) {
            report.accept("months", "expected 12, since from_budget says that this is a budget for twelve months");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableOverheads.Builder {}
}
