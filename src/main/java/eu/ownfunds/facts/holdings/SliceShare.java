package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Subject;

/** The part of a slice that falls to one funder. */
public record SliceShare(HeldSlice slice, Money amount) implements Subject {
    @Override
    public String subject() {
        return slice.subject();
    }

    @Override
    public String toString() {
        return amount + " of " + subject();
    }
}
