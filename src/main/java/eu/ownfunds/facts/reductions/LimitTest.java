package eu.ownfunds.facts.reductions;

/** The round in which a permission in advance is tested against its limits. */
public record LimitTest(PlannedReduction plan, LimitRound round) implements OfReduction {}
