package eu.ownfunds.facts.distributions;

/** A class that others are set beside. It stands for every row of the same profile. */
public record Yardstick(ClassYear measure) {}
