package eu.ownfunds.facts.backstop;

import eu.ownfunds.facts.classification.OfExposure;
import eu.ownfunds.facts.exposures.Exposure;

/** The portion under this cover keeps the factor of an earlier year. */
public record Held(Exposure exposure, Cover cover) implements OfExposure {}
