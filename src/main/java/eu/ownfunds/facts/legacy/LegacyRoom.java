package eu.ownfunds.facts.legacy;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.Unique;

/** How much of the excess of higher tiers a tier takes in. */
public record LegacyRoom(Tier tier, Money amount) implements Unique {
    @Override
    @Internal
    public String key() {
        return "the room for grandfathered excess in " + tier.label();
    }
}
