package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;

/** A pending amount that this run takes as carried out, because it is due ahead or is supposed done. */
public record TakenAsDone(PlannedReduction plan, Money amount) implements OfReduction {}
