package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;

/** The payout ratio is not under its limit, and this much was distributed above it. */
public record ExcessPayout(PayoutRecord payout, Rate limit, Money amount) {
    public int first() {
        return payout.first();
    }

    public int last() {
        return payout.last();
    }

    /** The fact and the limit, as part of a sentence. */
    public String complaint() {
        return "distributions of " + payout.distributions() + " for " + first() + " to " + last() + " are " + amount
                + " above " + limit + " of the profits of " + payout.profits();
    }
}
