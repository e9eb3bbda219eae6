package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import eu.ownfunds.facts.Tier;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code holdings} table. */
@Table(
        name = "holdings",
        description =
                "Holdings of the institution's own capital instruments and of those of financial sector entities.",
        key = "holding_id")
@Needs("Position")
@Generated
@Value.Immutable
public interface Holding extends Row {
    @Column("The holding's id.")
    String holdingId();

    @Column("The issuer's id.")
    @Nullable
    String issuerId();

    @Column("The tier in which the instrument would count had the institution issued it.")
    @Nullable
    Tier tier();

    @Column("The net long position, without underwriting positions of five working days or fewer.")
    Money amount();

    @Column(
            "Whose instrument it is: the institution's own, a reciprocal cross holding, or that of an issuer in which the investment is or is not significant.")
    @Nullable
    Relation relation();

    @Override
    @Value.NonAttribute
    default String subject() {
        return holdingId();
    }

    /** For rules: Drools takes a name that starts with "is" for a flag, unless it has a getter. */
    @Value.NonAttribute
    default @Nullable String getIssuerId() {
        return issuerId();
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableHolding.Builder {}
}
