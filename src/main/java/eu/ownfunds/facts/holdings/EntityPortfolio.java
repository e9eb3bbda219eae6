package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Unique;

/** All that an entity holds, itself and through the entities that it funds. */
public record EntityPortfolio(String intermediateId, LookThroughMethod method, HeldBasket basket) implements Unique {
    @Override
    @Internal
    public String key() {
        return "the holdings of " + intermediateId;
    }

    @Override
    public String toString() {
        return key() + ", " + basket;
    }
}
