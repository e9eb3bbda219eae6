package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Unique;
import org.jspecify.annotations.Nullable;

/** What one row of funding passes to its funder. */
public record PassedOn(IntermediateFunding funding, HeldBasket basket) implements Unique {
    public String intermediateId() {
        return funding.intermediateId();
    }

    public @Nullable String funderId() {
        return funding.funderId();
    }

    @Override
    @Internal
    public String key() {
        return "what " + funding.fundingId() + " passes on";
    }

    @Override
    public String toString() {
        return key() + ", " + basket;
    }
}
