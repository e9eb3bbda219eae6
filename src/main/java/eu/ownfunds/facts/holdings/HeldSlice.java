package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.Tier;
import java.util.List;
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

    /** Whether it is another's instrument, and its row names neither the issuer nor the instrument. */
    public boolean unnamed() {
        return !own && holding != null && holding.issuerId() == null && holding.securityId() == null;
    }

    /** Equal for the lots of one issuer in one tier. An entity's unnamed lots of one relation are one issuer's. */
    List<Object> issuerKey() {
        if (own || holding == null) {
            return List.of(tier);
        }
        if (holding.issuerId() != null) {
            return List.of(tier, "issuer", holding.issuerId());
        }
        return holding.securityId() != null
                ? List.of(tier, "security", holding.securityId())
                : List.of(tier, "holder", intermediateId, String.valueOf(holding.relation()));
    }

    public GrossStake asStake(@Nullable Relation stated, Money amount) {
        return GrossStake.of(Objects.requireNonNull(holding), tier, stated, HoldingRoute.INDIRECT, amount);
    }

    @Override
    public String toString() {
        return subject + ", " + whole + " in " + intermediateId;
    }
}
