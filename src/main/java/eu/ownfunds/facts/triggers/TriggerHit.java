package eu.ownfunds.facts.triggers;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.capital.Weighted;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;

/** An AT1 instrument whose trigger is above the CET1 ratio at the reporting date. */
public record TriggerHit(Instrument instrument, Rate ratio, Rate trigger) implements OfInstrument, Weighted {
    /** Its principal, in whole cents. */
    @Override
    public Money amount() {
        return instrument.amount().rounded();
    }

    /**
     * The CET1 that all of its principal would create.
     *
     * @deprecated use {@link Absorbing#cet1Created}, which leaves out what is unpaid or creates no CET1
     */
    @Deprecated
    public Money cet1Created() {
        Money least = instrument.leastCet1Created();
        return least == null ? amount() : least.atMost(amount());
    }

    @Override
    public String subject() {
        return instrumentId();
    }
}
