package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.Unique;

/** The tier that an instrument's features give it. */
public record DerivedTier(Holding holding, Tier tier) implements Unique {
    public String holdingId() {
        return holding.holdingId();
    }

    @Override
    @Internal
    public String key() {
        return "the tier of " + holdingId();
    }

    @Override
    public String toString() {
        return holdingId() + " has the features of " + tier.label();
    }
}
