package eu.ownfunds.facts.institution;

import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code rates} table. */
@Table(
        name = "rates",
        description = "An exchange rate for each currency that a row names, other than the reporting currency.",
        key = "currency")
@Generated
@Value.Immutable
public interface ExchangeRate extends Row {
    @Column("The three-letter code of the other currency, such as USD.")
    String currency();

    @Column(
            "What one unit of it is worth in the reporting currency: 0.8 where 1 USD is 0.80 EUR. Amounts are multiplied by it.")
    @Nullable
    Rate rate();

    @Column(
            "Instead of rate, as the ECB quotes: how many units of it one unit of the reporting currency buys, 1.25 where 1 EUR is 1.25 USD. Amounts are divided by it.")
    @Nullable
    Rate indirectRate();

    @Override
    @Value.NonAttribute
    default String subject() {
        return currency();
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (!currency().matches("[A-Z]{3}")) {
            report.accept("currency", "expected three capital letters, such as USD");
        }
        Rate given = rate() != null ? rate() : indirectRate();
        if (given == null || (rate() != null && indirectRate() != null)) {
            report.accept("rate", "expected either rate or indirect_rate");
        } else if (!given.isPositive()) {
            report.accept(rate() != null ? "rate" : "indirect_rate", "expected a rate above zero");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableExchangeRate.Builder {}
}
