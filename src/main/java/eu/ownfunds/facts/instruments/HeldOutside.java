package eu.ownfunds.facts.instruments;

import eu.ownfunds.facts.Money;

/** The part of an instrument's amount and premium that is paid up, and that the group does not hold. */
public record HeldOutside(Instrument instrument, Money amount) implements OfInstrument {}
