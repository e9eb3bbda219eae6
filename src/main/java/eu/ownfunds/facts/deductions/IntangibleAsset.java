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

/** The {@code intangibles} table. */
@Table(
        name = "intangibles",
        description = "Goodwill and other intangible assets, without those in the table software.",
        key = "asset_id")
@Needs("Deduction")
@Generated
@Value.Immutable
public interface IntangibleAsset extends Row {
    @Column("The asset's id.")
    String assetId();

    @Column("What the asset is. Goodwill inside the value of a significant investment is investment_goodwill.")
    default IntangibleKind kind() {
        return IntangibleKind.OTHER;
    }

    @Column("Its amount in the accounts.")
    Money amount();

    @Column("The deferred tax liability that would fall away if it were written off.")
    default Money deferredTaxLiability() {
        return Money.ZERO;
    }

    @Column(
            "The part of the amount that comes from revaluing a subsidiary's asset on consolidation and belongs to outside owners.")
    default Money minorityRevaluation() {
        return Money.ZERO;
    }

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Value.NonAttribute
    default String subject() {
        return assetId();
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (minorityRevaluation().compareTo(amount()) > 0) {
            report.accept("minority_revaluation", "expected no more than amount, of which it is a part");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableIntangibleAsset.Builder {}
}
