package eu.ownfunds.facts.exposures;

import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Table;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code protection} table. */
@Table(name = "protection", description = "Collateral and guarantees; an exposure may have any number.")
@Generated
@Value.Immutable
public interface Protection extends ExposureDetail {
    @Override
    @Column(value = "The exposure protected.", refersTo = "exposures")
    String exposureId();

    @Column(
            "What protects it. A public guarantee is one from a provider in CRR 201(1)(a) to (e) whose risk weight is 0%.")
    ProtectionKind kind();

    @Column("The amount that the institution recognises when it computes its own funds requirements.")
    Money amount();

    @Column(
            "The public guarantor has agreed to make all of the obligor's payments, in full and on the original schedule.")
    default boolean paysOnSchedule() {
        return false;
    }

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableProtection.Builder {}
}
