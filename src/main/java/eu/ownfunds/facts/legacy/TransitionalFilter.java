package eu.ownfunds.facts.legacy;

import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code transitional_filters} table. */
@Table(
        name = "transitional_filters",
        description =
                "National filters and deductions from before 2014 that the CRR dropped, and phased out until 2017.",
        key = "filter_id")
@Needs({"Deduction", "Finding"})
@Generated
@Value.Immutable
public interface TransitionalFilter extends Row {
    @Column("A name for the filter or deduction.")
    String filterId();

    @Column("The part of own funds that it adjusted under national law.")
    FormerLayer appliedTo();

    @Column(value = "Its full amount: positive if it lowers own funds, negative if it raises them.", signed = true)
    Money amount();

    @Column("The share of it that the authority keeps in the reporting year.")
    Rate applicablePercentage();

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Value.NonAttribute
    default String subject() {
        return filterId();
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableTransitionalFilter.Builder {}
}
