package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Subject;

/** An offer that meets every condition for netting. Several offers of one short share its amount. */
public record AllowedShort(ShortOffer offer) implements Subject {
    @Override
    public String subject() {
        return offer.stake().subject();
    }

    public String nettingKey() {
        return offer.stake().nettingKey();
    }

    @Override
    public String toString() {
        return offer + " may be netted";
    }
}
