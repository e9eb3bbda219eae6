package eu.ownfunds.facts.triggers;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.capital.Weighted;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;

/**
 * An instrument whose write-down or conversion serves to restore the CET1 ratio.
 *
 * @param amount the principal that can be written down or converted, in whole cents
 * @param cet1Created the CET1 that all of that would create
 */
public record Absorbing(Instrument instrument, Money amount, Money cet1Created) implements OfInstrument, Weighted {
    /** This principal of an instrument, with the CET1 that its row says it would create. */
    public static Absorbing of(Instrument instrument, Money principal) {
        Money cents = principal.rounded();
        Money least = instrument.leastCet1Created();
        return new Absorbing(instrument, cents, least == null ? cents : least.atMost(cents));
    }

    @Override
    public String subject() {
        return instrumentId();
    }
}
