package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;

/** The amount with which the pending part of a reduction counts in its tier. */
public record ReducedCapital(PlannedReduction plan, Money amount) implements OfReduction {
    public ReducedCapital {
        amount = amount.rounded();
    }
}
