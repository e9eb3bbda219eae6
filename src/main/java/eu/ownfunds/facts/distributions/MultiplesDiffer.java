package eu.ownfunds.facts.distributions;

/** The classes with a multiple do not all have the same one. */
public record MultiplesDiffer() {}
