package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;

/** A gross long position that no exemption spares. */
@Needs("Position")
public record CountedLong(RelatedStake stake) {
    public String nettingKey() {
        return stake.nettingKey();
    }

    public Position less(Money shorts) {
        return new Position(
                stake.subject(), stake.tier(), stake.relation(), stake.amount().minus(shorts));
    }

    @Override
    public String toString() {
        return "the gross long position " + stake.subject() + " of " + stake.amount();
    }
}
