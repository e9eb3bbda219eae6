package eu.ownfunds.facts.reductions;

/** A reduction that may be permitted without a test of what is left afterwards. */
public record ReductionJustified(PlannedReduction plan) implements OfReduction {}
