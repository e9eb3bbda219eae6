package eu.ownfunds.facts.debt;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;

/** The amount from which a Tier 2 instrument amortises. */
public record AmortisationBase(Instrument instrument, Money amount) implements OfInstrument {}
