package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Rate;

/**
 * The {@link InstrumentsPaid} of a class with a multiple, where there were any: its part of Y.
 *
 * @param instruments the same, with one that was issued during the year counted as a whole
 */
public record MultiplePaid(String instrumentId, int year, Rate number, Rate instruments, Rate multiple) {}
