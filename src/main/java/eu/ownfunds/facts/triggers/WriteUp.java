package eu.ownfunds.facts.triggers;

import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code write_ups} table. */
@Table(
        name = "write_ups",
        description = "What the institution plans to write up, or to pay, on AT1 instruments that stand written down.",
        key = "instrument_id")
@Needs({"PlannedWriteUp", "Finding"})
@Generated
@Value.Immutable
public interface WriteUp extends Row {
    @Column(value = "The instrument.", refersTo = "instruments")
    String instrumentId();

    @Column("The principal to be written up.")
    default Money amount() {
        return Money.ZERO;
    }

    @Column("The coupons to be paid on the reduced principal. Leave them out of planned_at1_payments in buffers.")
    default Money coupons() {
        return Money.ZERO;
    }

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Value.NonAttribute
    default String subject() {
        return instrumentId();
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableWriteUp.Builder {}
}
