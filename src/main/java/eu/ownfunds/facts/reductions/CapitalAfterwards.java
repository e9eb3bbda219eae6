package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;

/**
 * Own funds once every pending reduction and its replacement have taken place.
 *
 * @deprecated {@code crr/art-078.drl} declares it, for its own use.
 */
@Deprecated
public record CapitalAfterwards(Money cet1, Money tier1, Money total) {}
