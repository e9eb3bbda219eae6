package eu.ownfunds.facts.profit;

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

/** The {@code history} table. */
@Table(
        name = "history",
        description = "Profit and distributions of the years before the one under consideration.",
        key = "year")
@Needs({"PastYears", "Finding"})
@Generated
@Value.Immutable
public interface History extends Row {
    @Column("The financial year, named after the calendar year in which it ends.")
    int year();

    @Column(value = "That year's profit after tax; a loss is negative.", signed = true)
    Money profit();

    @Column("The distributions for that year on all CET1 instruments.")
    Money distributions();

    @Column("The part of those distributions that was exceptional.")
    default Money exceptionalDividends() {
        return Money.ZERO;
    }

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Value.NonAttribute
    default String subject() {
        return Integer.toString(year());
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (exceptionalDividends().compareTo(distributions()) > 0) {
            report.accept("exceptional_dividends", "expected no more than distributions");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableHistory.Builder {}
}
