package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Rate;

/** The {@link InstrumentsPaid} of a class with a multiple, where there were any: its part of Y. */
public record MultiplePaid(String instrumentId, int year, Rate number, Rate multiple) {}
