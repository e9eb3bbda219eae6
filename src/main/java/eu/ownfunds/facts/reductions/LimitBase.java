package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;

/**
 * What the limit on the advance permissions of one tier and kind is a share of, and what they add up to.
 *
 * @deprecated {@code crr/art-078.drl} declares it, for its own use.
 */
@Deprecated
public record LimitBase(ReducedTier tier, PermissionKind kind, Money asked, Money base) {}
