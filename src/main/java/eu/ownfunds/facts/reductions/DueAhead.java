package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;

/** A pending amount that is permitted and sufficiently certain, and so counts as gone before it is paid. */
public record DueAhead(PlannedReduction plan, Money amount) implements OfReduction {}
