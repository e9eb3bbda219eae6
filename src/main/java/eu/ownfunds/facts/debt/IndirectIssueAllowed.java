package eu.ownfunds.facts.debt;

import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;

/** An instrument that may still count although the institution did not issue it itself. */
public record IndirectIssueAllowed(Instrument instrument) implements OfInstrument {}
