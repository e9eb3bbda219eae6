package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;

/** The amount with which the pending part of a reduction counts in one tier. */
public record ReducedCapital(PlannedReduction plan, ReducedTier tier, Money amount) implements OfReduction {
    public ReducedCapital {
        amount = amount.rounded();
    }
}
