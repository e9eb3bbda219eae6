package eu.ownfunds.facts.buffers;

import eu.ownfunds.facts.Money;

/**
 * The sum to which the factor of a quartile applies.
 *
 * @deprecated {@code crd/art-141.drl} declares it, for its own use.
 */
@Deprecated
public record DistributableProfit(Money amount) {}
