package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;

/** What is still to be carried out of a reduction. */
@Needs("ReducedCapital")
public record PendingReduction(PlannedReduction plan, Money amount) implements OfReduction {}
