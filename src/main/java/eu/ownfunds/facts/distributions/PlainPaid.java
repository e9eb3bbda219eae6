package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Rate;

/** The {@link InstrumentsPaid} of a class without a multiple: its part of X. */
public record PlainPaid(String instrumentId, int year, Rate number) {}
