package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Rate;

/**
 * What a non-voting class gets for a year, as a multiple of the voting share's dividend.
 *
 * @param paid whether that is what it was paid, and not only what its terms state
 */
public record YearMultiple(String instrumentId, int year, Rate multiple, boolean paid) {}
