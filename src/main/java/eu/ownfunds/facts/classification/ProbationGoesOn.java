package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.exposures.Exposure;

/**
 * One reason why a probation has not ended on its earliest day.
 *
 * @deprecated {@code crr/art-047a.drl} declares it, for its own use.
 */
@Deprecated
public record ProbationGoesOn(Exposure exposure) implements OfExposure {}
