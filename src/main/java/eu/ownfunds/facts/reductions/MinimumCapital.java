package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;

/**
 * The capital that the three minimum ratios take up.
 *
 * @deprecated {@code crr/art-078.drl} declares it, for its own use.
 */
@Deprecated
public record MinimumCapital(Money cet1, Money tier1, Money total) {}
