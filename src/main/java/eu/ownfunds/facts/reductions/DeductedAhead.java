package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;

/** An amount that is deducted before it is paid out. */
public record DeductedAhead(PlannedReduction plan, Money amount) implements OfReduction {}
