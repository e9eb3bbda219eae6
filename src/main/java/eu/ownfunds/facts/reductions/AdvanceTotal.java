package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;

/**
 * The sums over the advance permissions of one tier and kind.
 *
 * @deprecated {@code crr/art-078.drl} declares it, for its own use.
 */
@Deprecated
public record AdvanceTotal(ReducedTier tier, PermissionKind kind, Money amount, Money used) {
    public LimitBase against(Money base) {
        return new LimitBase(tier, kind, amount, base);
    }
}
