package eu.ownfunds.facts.exposures;

/** Tells the institution's session that the input has exposures, and how many. */
public record Book(long exposures) {}
