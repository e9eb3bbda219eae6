package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;

/** A replacement that is large enough, good enough and in time. */
public record EqualReplacement(PlannedReduction plan) implements OfReduction {
    /** Whether the costs are given, and the replacement's is no higher. */
    public boolean noDearer() {
        Money before = plan.row().yearlyCost();
        Money after = plan.row().replacementCost();
        return before != null && after != null && after.compareTo(before) <= 0;
    }

    /** The sentence for a replacement that the authority finds too costly. */
    public String unsustainable() {
        return "The authority finds that profitability does not stay sound after the replacement in " + reductionId()
                + ", so it is not sustainable and the permission cannot rest on it.";
    }
}
