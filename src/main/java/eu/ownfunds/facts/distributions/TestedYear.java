package eu.ownfunds.facts.distributions;

/** A year whose distributions are compared; year 0 where there are none. */
public record TestedYear(int year) {}
