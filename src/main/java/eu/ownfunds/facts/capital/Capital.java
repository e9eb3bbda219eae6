package eu.ownfunds.facts.capital;

import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.Words;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code capital} table. */
@Table(name = "capital", description = "Items of own funds, filters and deductions, each as one total.", key = "item")
@Needs({"Item", "Deduction", "Finding"})
@Generated
@Value.Immutable
public interface Capital extends Row {
    @Column("Which total the row gives.")
    CapitalItem item();

    @Column(
            value =
                    "The total. A deduction is positive, and net of its related tax, except that irb_shortfall is gross.",
            signed = true)
    Money amount();

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Value.NonAttribute
    default String subject() {
        return Words.of(item());
    }

    /** The total as an item of a tier. */
    default Item countsIn(Tier tier) {
        return Item.of(tier, subject(), amount());
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (amount().isNegative() && !item().signed()) {
            report.accept(
                    "amount", "expected zero or more for " + subject() + "; a deduction is given as a positive amount");
        }
    }

    static Capital of(CapitalItem item, Money amount) {
        return builder().item(item).amount(amount).build();
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableCapital.Builder {}
}
