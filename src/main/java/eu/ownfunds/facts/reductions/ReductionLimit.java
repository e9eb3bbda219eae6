package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;

/** A ceiling on what a permission given in advance may cover, with the words that say where it comes from. */
public record ReductionLimit(PlannedReduction plan, Money asked, Money ceiling, String source) implements OfReduction {}
