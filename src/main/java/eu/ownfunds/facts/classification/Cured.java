package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.exposures.Exposure;

/** A cure that meets its conditions. */
public record Cured(Exposure exposure) implements OfExposure {}
