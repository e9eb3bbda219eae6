package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.Tier;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something that an intermediate entity holds, and that its funders share.
 *
 * @param subject the holding, or the entity itself where its holdings are unknown
 * @param holding null where they are
 * @param whole the most that can be attributed to anyone
 */
public record HeldSlice(
        String subject, String intermediateId, @Nullable Holding holding, Tier tier, boolean own, Money whole)
        implements Subject {
    public static HeldSlice of(ValuedHolding valued, Tier tier) {
        return new HeldSlice(
                valued.holdingId(),
                Objects.requireNonNull(valued.heldBy()),
                valued.holding(),
                tier,
                valued.holding().relation() == Relation.OWN,
                valued.amount());
    }

    public GrossStake asStake(@Nullable Relation stated, Money amount) {
        return GrossStake.of(Objects.requireNonNull(holding), tier, stated, HoldingRoute.INDIRECT, amount);
    }

    @Override
    public String toString() {
        return subject + ", " + whole + " in " + intermediateId;
    }
}
