package eu.ownfunds.facts.triggers;

import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;

/** The trigger of an instrument that has principal to lose, or will have once it is written up. */
public record ExposedTrigger(Instrument instrument, Rate trigger) implements OfInstrument {}
