package eu.ownfunds.facts.suppositions;

import eu.ownfunds.facts.Money;

/** One of the institution's amounts, as it would be after the action of the {@link Suppose} named in supposing. */
public record Afterwards(String supposing, String figure, Money amount) {}
