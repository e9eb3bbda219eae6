package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;

/** How much of a reduction's amount can still be carried out. */
public record ReductionRest(PlannedReduction plan, Money amount) implements OfReduction {}
