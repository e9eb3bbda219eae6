package eu.ownfunds.facts.reductions;

/** An application to reduce eligible liabilities under the simplified regime. */
public record SimplifiedApplication(PlannedReduction plan) implements OfReduction {}
