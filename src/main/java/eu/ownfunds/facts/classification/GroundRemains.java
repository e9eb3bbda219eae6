package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.exposures.Exposure;

/** One reason to classify an exposure as non-performing that still held on the day of its cure. */
public record GroundRemains(Exposure exposure, String reason) implements OfExposure {}
