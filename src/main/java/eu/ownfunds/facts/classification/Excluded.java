package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.exposures.Exposure;

/** One reason why the backstop does not reach an exposure. */
public record Excluded(Exposure exposure) implements OfExposure {}
