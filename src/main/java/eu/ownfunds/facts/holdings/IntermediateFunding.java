package eu.ownfunds.facts.holdings;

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

/** The {@code funding} table. */
@Table(
        name = "funding",
        description = "What the institution, or one intermediate entity, has put into an intermediate entity.",
        key = "funding_id")
@Needs("PassedOn")
@Generated
@Value.Immutable
public interface IntermediateFunding extends Row {
    @Column("The row's id.")
    String fundingId();

    @Column(value = "The entity that is funded.", refersTo = "intermediates")
    String intermediateId();

    @Column(
            value = "The intermediate entity that provides the funding; empty for the institution.",
            refersTo = "intermediates")
    @Nullable
    String funderId();

    @Column("The funder's exposure to the entity.")
    Money amount();

    @Column("The name of the tranche; empty where all the entity's investors rank equally.")
    @Nullable
    String tranche();

    @Column("All funding of the entity that ranks equally with this row, the row included.")
    Money trancheTotal();

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Value.NonAttribute
    default String subject() {
        return fundingId();
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (trancheTotal().isZero() || amount().compareTo(trancheTotal()) > 0) {
            report.accept("tranche_total", "expected an amount above zero and no less than amount, which it includes");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableIntermediateFunding.Builder {}
}
