package eu.ownfunds.facts.debt;

import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;

/** An instrument that the group holds in part, where the table holdings gives that part and deducts it. */
public record HeldPartListed(Instrument instrument) implements OfInstrument {}
