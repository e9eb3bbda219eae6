package eu.ownfunds.facts.triggers;

import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;

/** An instrument whose trigger was reached at another's trigger event, and that has no event of its own on that day. */
public record AlsoReached(Instrument instrument, Rate trigger, TriggerEvent event) implements OfInstrument {}
