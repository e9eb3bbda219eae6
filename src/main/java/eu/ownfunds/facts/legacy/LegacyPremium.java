package eu.ownfunds.facts.legacy;

import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;

/** An old CET1 instrument whose share premium counts on its own merits, with no cap and no end date. */
public record LegacyPremium(Instrument instrument) implements OfInstrument {}
