package eu.ownfunds.facts.debt;

import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;
import eu.ownfunds.facts.instruments.Tested;

/** An AT1 or Tier 2 instrument that the institution may call. */
public record CallOption(Tested tested) implements OfInstrument {
    @Override
    public Instrument instrument() {
        return tested.instrument();
    }
}
