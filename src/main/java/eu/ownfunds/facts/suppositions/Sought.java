package eu.ownfunds.facts.suppositions;

import eu.ownfunds.facts.Money;

/** The answer to a {@link Seek}. Where no amount reaches the target, it is the most that was allowed. */
public record Sought(String name, Money amount, boolean reached) {}
