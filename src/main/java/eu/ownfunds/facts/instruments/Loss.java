package eu.ownfunds.facts.instruments;

import eu.ownfunds.facts.Money;

/** A part of an instrument's amount and premium that does not count. */
public record Loss(Instrument instrument, Money amount, String complaint) implements OfInstrument {}
