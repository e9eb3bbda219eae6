package eu.ownfunds.facts.legacy;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.capital.ProRata;

/**
 * The room in a tier, shared among the offers that compete for it.
 *
 * @param movedDown whether the offers come from higher tiers
 */
public record LegacyFill(Tier tier, boolean movedDown, Money room, ProRata shares) {
    /** The room that nothing took. */
    public Money spare() {
        return room.above(shares.total());
    }
}
