package eu.ownfunds.facts.reductions;

/** A column or table without which some test of a reduction cannot be made. */
public record ReductionQuestion(PlannedReduction plan, String column) implements OfReduction {}
