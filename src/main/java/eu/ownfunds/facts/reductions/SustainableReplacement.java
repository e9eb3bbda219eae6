package eu.ownfunds.facts.reductions;

/** An equal replacement that the institution's income can bear. */
public record SustainableReplacement(PlannedReduction plan) implements OfReduction {}
