package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;

/**
 * What a tier gains from a replacement, or loses to a reduction, beyond what today's figures show.
 *
 * @deprecated {@code crr/art-078.drl} declares it, for its own use.
 */
@Deprecated
public record ComingChange(ReducedTier tier, Money amount) {}
