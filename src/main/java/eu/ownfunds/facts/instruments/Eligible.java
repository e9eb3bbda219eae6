package eu.ownfunds.facts.instruments;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;

/** What is left of an instrument's amount and premium after every condition, and before any amortisation. */
@Needs("Counted")
public record Eligible(Instrument instrument, Money amount) implements OfInstrument {
    /** The instrument counts in its tier with this amount, which holds share premium in the proportion claimed. */
    public Counted counts(Money counted) {
        return counts(counted, counted.inProportion(instrument.sharePremium(), claimed()));
    }

    /** The instrument counts with this amount, of which so much is share premium. */
    public Counted counts(Money counted, Money premium) {
        return new Counted(instrument, counted, premium);
    }

    /** The share premium within the eligible amount. */
    public Money premium() {
        return amount.inProportion(instrument.sharePremium(), claimed());
    }

    @Override
    public String toString() {
        return "the eligible amount of " + instrumentId();
    }
}
