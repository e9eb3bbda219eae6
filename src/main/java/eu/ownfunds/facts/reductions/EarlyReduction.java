package eu.ownfunds.facts.reductions;

/** A reduction of AT1 or Tier 2 in its first five years. */
public record EarlyReduction(PlannedReduction plan) implements OfReduction {}
