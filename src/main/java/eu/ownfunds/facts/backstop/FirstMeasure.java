package eu.ownfunds.facts.backstop;

import eu.ownfunds.facts.classification.OfExposure;
import eu.ownfunds.facts.exposures.Exposure;

/** The year after the classification in which the first forbearance measure since then was granted. */
public record FirstMeasure(Exposure exposure, int year) implements OfExposure {}
