package eu.ownfunds.facts.suppositions;

import eu.ownfunds.facts.Money;

/**
 * Asks for the least amount of an action, in whole cents and up to most, at which a figure reaches a target. The figure
 * must not fall as the amount grows. The answer comes as {@link Sought}.
 */
public record Seek(String name, Money most, String figure, Money target) {}
