package eu.ownfunds.facts.backstop;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.classification.OfExposure;
import eu.ownfunds.facts.exposures.Exposure;

/**
 * A purchase discount that counts as a provision when the risk weight is chosen.
 *
 * @deprecated {@code crr/art-127.drl} declares it, for its own use.
 */
@Deprecated
public record DiscountCounts(Exposure exposure, Money amount) implements OfExposure {}
