package eu.ownfunds.facts.triggers;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;

/** A planned write-up and coupons, on an instrument that stands written down for the time being. */
public record PlannedWriteUp(Instrument instrument, Money amount, Money coupons) implements OfInstrument {}
