package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Tier;

/** A holding of one instrument, whose tier is settled. */
public record TieredHolding(Holding holding, Tier tier) {
    public String holdingId() {
        return holding.holdingId();
    }

    @Override
    public String toString() {
        return holdingId() + " is " + tier.label();
    }
}
