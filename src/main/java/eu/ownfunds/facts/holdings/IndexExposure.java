package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Money;

/** The net position in an index, before any look-through. */
public record IndexExposure(String indexId, Money amount) {
    @Override
    public String toString() {
        return amount + " net in " + indexId;
    }
}
