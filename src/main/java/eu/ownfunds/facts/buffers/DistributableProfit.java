package eu.ownfunds.facts.buffers;

import eu.ownfunds.facts.Money;

/** The sum to which the factor of a quartile applies. */
public record DistributableProfit(Money amount) {}
