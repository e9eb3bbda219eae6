package eu.ownfunds.facts.instruments;

import eu.ownfunds.facts.Money;

/** A direct long position of the table holdings in one of the institution's listed instruments. */
public record OwnPosition(Instrument instrument, Money amount) implements OfInstrument {}
