package eu.ownfunds.facts.suppositions;

import eu.ownfunds.facts.Money;

/** The action that this run takes as done. Only a run that a {@link Suppose} or a {@link Seek} has asked for has one. */
public record Supposed(String name, Money amount) {}
