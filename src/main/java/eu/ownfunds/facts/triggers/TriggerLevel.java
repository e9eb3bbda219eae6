package eu.ownfunds.facts.triggers;

import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;

/** The CET1 ratio of the institution below which an instrument must be written down or converted. */
public record TriggerLevel(Instrument instrument, Rate trigger) implements OfInstrument {}
