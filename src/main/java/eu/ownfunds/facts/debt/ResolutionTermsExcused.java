package eu.ownfunds.facts.debt;

import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;

/** An instrument that is not tested on write-down in resolution, governing law or set-off. */
public record ResolutionTermsExcused(Instrument instrument) implements OfInstrument {}
