package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.exposures.Exposure;

/**
 * A cure that meets its conditions.
 *
 * @deprecated {@code crr/art-047a.drl} declares it, for its own use.
 */
@Deprecated
public record Cured(Exposure exposure) implements OfExposure {}
