package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;

/** An amount that is deducted from one tier before it is paid out. */
public record DeductedAhead(PlannedReduction plan, ReducedTier tier, Money amount) implements OfReduction {}
