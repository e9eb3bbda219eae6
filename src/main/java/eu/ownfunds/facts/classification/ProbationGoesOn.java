package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.exposures.Exposure;

/** One reason why a probation has not ended on its earliest day. */
public record ProbationGoesOn(Exposure exposure) implements OfExposure {}
