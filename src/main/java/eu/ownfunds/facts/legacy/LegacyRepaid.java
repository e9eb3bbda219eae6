package eu.ownfunds.facts.legacy;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;

/** A part of a grandfathered instrument's amount and premium that is supposed to be repaid. */
public record LegacyRepaid(Instrument instrument, Money amount) implements OfInstrument {}
