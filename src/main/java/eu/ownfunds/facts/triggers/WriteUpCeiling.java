package eu.ownfunds.facts.triggers;

import eu.ownfunds.facts.Money;

/**
 * One limit on write-ups and coupons together. The lowest binds.
 *
 * @deprecated {@code rts-241-2014/art-021.drl} declares it, for its own use.
 */
@Deprecated
public record WriteUpCeiling(Money amount) {}
