package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Money;

/** All that counts towards the institution's share of an issuer's CET1. */
public record OwnedCet1(Issuer entity, Money amount) {
    public String entityId() {
        return entity.issuerId();
    }

    @Override
    public String toString() {
        return amount + " in all of the CET1 of " + entityId();
    }
}
