package eu.ownfunds.facts.backstop;

import eu.ownfunds.facts.classification.OfExposure;
import eu.ownfunds.facts.exposures.Exposure;

/** An exposure's expected loss belongs to the book total of this name. */
public record Pooled(Exposure exposure, String pool) implements OfExposure {}
