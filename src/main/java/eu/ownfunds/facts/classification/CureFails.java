package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.exposures.Exposure;

/** One condition that a cure does not meet. */
public record CureFails(Exposure exposure) implements OfExposure {}
