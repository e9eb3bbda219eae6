package eu.ownfunds.facts.reductions;

/** A reduction of share premium alone, where the premium counts on other terms than its instrument. */
public record PremiumApart(PlannedReduction plan) implements OfReduction {}
