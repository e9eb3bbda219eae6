package eu.ownfunds.facts.backstop;

import eu.ownfunds.facts.Money;

/** The sums of the rows of {@code exposures.csv}, as the institution's session sees them. */
public record BookOutcome(Money minimumCoverage, Money shortfall) {}
