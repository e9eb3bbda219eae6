package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Needs;

/** A contract that counts as a holding of its underlying instrument. */
@Needs({"ValuedHolding", "Finding"})
public record SyntheticHolding(Holding holding) {
    @Override
    public String toString() {
        return "the synthetic holding " + holding.holdingId();
    }
}
