package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Tier;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row of holdings that exists on the reporting date, and the amount at which it counts. */
@Needs({"GrossStake", "HeldSlice", "Finding"})
public record ValuedHolding(Holding holding, Money amount) {
    public String holdingId() {
        return holding.holdingId();
    }

    public @Nullable String indexId() {
        return holding.indexId();
    }

    public @Nullable String heldBy() {
        return holding.heldBy();
    }

    /** The position of an institution that holds the instrument, or the contract, itself. */
    public GrossStake asStake(Tier tier) {
        return GrossStake.of(
                holding,
                tier,
                holding.relation(),
                holding.product() == null ? HoldingRoute.DIRECT : HoldingRoute.SYNTHETIC,
                amount);
    }

    /** The part of a position in an index that one constituent makes up. */
    public GrossStake through(IndexConstituent part) {
        return new GrossStake(
                holdingId() + "/" + part.securityId(),
                holding,
                part,
                Objects.requireNonNullElse(part.issuerId(), ""),
                part.securityId(),
                part.tier(),
                part.relation(),
                HoldingRoute.INDEX,
                amount.times(part.weight()));
    }

    /** An estimate that stands for all the constituents of an index. */
    public GrossStake estimated(Tier tier, Money estimate) {
        return GrossStake.of(holding, tier, holding.relation(), HoldingRoute.INDEX, estimate);
    }

    @Override
    public String toString() {
        return holdingId() + " at " + amount;
    }
}
