package eu.ownfunds.facts.checks;

import eu.ownfunds.facts.Money;

/** A loan book that is meant to have no exposure: an empty list in a document, or FIRE loans that are all left out. */
public record EmptyBook() implements Suspect {
    @Override
    public String subject() {
        return "exposures";
    }

    @Override
    public String column() {
        return "";
    }

    @Override
    public Money atStake() {
        return Money.ZERO;
    }
}
