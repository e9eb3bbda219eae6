package eu.ownfunds.facts.suppositions;

import eu.ownfunds.facts.Money;

/** Asks for the institution's figures as they would be if this action were taken. They come as {@link Afterwards}. */
public record Suppose(String name, Money amount) {}
