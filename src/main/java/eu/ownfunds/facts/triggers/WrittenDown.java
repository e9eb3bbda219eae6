package eu.ownfunds.facts.triggers;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.capital.Weighted;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;

/**
 * An AT1 instrument that has been subject to a write-down.
 *
 * @param amount what stands written down, in whole cents
 */
public record WrittenDown(Instrument instrument, Money amount) implements OfInstrument, Weighted {
    public WrittenDown {
        amount = amount.rounded();
    }

    /** Its nominal amount before write-down. */
    public Money nominal() {
        return instrument.amount().plus(amount);
    }

    @Override
    public String subject() {
        return instrumentId();
    }
}
