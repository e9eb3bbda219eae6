package eu.ownfunds.facts.reductions;

/** An application that is neither a plain renewal nor simplified. */
public record FullApplication(PlannedReduction plan) implements OfReduction {}
