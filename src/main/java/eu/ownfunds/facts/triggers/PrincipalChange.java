package eu.ownfunds.facts.triggers;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;

/** What a supposed write-up adds to an instrument's principal; negative for a write-down or conversion. */
public record PrincipalChange(Instrument instrument, Money amount) implements OfInstrument {}
