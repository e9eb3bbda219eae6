package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;

/** How much of a reduction's amount is used up by the reporting date. */
public record ReductionUse(PlannedReduction plan, Money amount) implements OfReduction {}
