package eu.ownfunds.facts.instruments;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;

/** What is left of an instrument's amount and premium after every condition, and before any amortisation. */
@Needs("Counted")
public record Eligible(Instrument instrument, Money amount) implements OfInstrument {
    /** The instrument counts in its tier with this amount. */
    public Counted counts(Money counted) {
        return new Counted(instrument, counted);
    }

    @Override
    public String toString() {
        return "the eligible amount of " + instrumentId();
    }
}
