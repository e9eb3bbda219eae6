package eu.ownfunds.facts.debt;

import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;
import eu.ownfunds.facts.instruments.Tested;

/** A tested instrument, unless it is Tier 2 that has matured: the terms of that no longer matter. */
public record Unmatured(Tested tested) implements OfInstrument {
    @Override
    public Instrument instrument() {
        return tested.instrument();
    }
}
