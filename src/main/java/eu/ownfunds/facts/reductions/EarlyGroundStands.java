package eu.ownfunds.facts.reductions;

/** An early reduction with a ground that the law knows, and that the facts do not rule out. */
public record EarlyGroundStands(PlannedReduction plan) implements OfReduction {}
