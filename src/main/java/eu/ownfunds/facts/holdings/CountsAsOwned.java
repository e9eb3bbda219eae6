package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Money;

/** An amount of an issuer's CET1 that counts towards the share that the institution owns. */
public record CountsAsOwned(String entityId, Money amount) {
    @Override
    public String toString() {
        return amount + " of the CET1 of " + entityId;
    }
}
