package eu.ownfunds.facts.debt;

import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;

/** A Tier 2 instrument in the period in which it amortises: the days in that period, and those left of it. */
public record FinalPeriod(Instrument instrument, long days, long daysLeft) implements OfInstrument {
    public Rate shareLeft() {
        return Rate.fraction(daysLeft, days);
    }
}
