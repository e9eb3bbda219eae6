package eu.ownfunds.facts;

/**
 * The sum of every {@link Tally} of one name. The institution's session sees them all; the small sessions see those
 * of the first pass.
 */
public record BookTotal(String name, Money amount) {}
