package eu.ownfunds.facts.triggers;

import eu.ownfunds.facts.Money;

/** One limit on write-ups and coupons together. The lowest binds. */
public record WriteUpCeiling(Money amount) {}
