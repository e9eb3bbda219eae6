package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Tier;

/** A holding whose tier is to be derived, or checked, from its features. */
public record TierQuestion(Holding holding, Issuer entity, TierRegime regime) {
    public String holdingId() {
        return holding.holdingId();
    }

    public DerivedTier answer(Tier tier) {
        return new DerivedTier(holding, tier);
    }

    @Override
    public String toString() {
        return "the features of " + holdingId();
    }
}
