package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;

/** A permission for an amount, sought or held, that has neither expired nor been renewed. */
public record AdvancePermission(PlannedReduction plan, PermissionKind kind, String lot, Money amount, Money used)
        implements OfReduction {
    /**
     * The permission of this plan.
     *
     * @deprecated the rules take what is used from a {@link ReductionUse}
     */
    @Deprecated
    public static AdvancePermission of(PlannedReduction plan) {
        return new AdvancePermission(plan, plan.kind(), plan.lot(), plan.row().amount(), plan.used());
    }
}
