package eu.ownfunds.facts.legacy;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.Unique;

/** The most that grandfathered instruments may contribute to a tier, in whole cents. */
public record LegacyCap(Tier tier, Money amount) implements Unique {
    public LegacyCap {
        amount = amount.rounded();
    }

    @Override
    @Internal
    public String key() {
        return "the cap on grandfathered " + tier.label();
    }
}
