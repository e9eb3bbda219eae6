package eu.ownfunds.facts.backstop;

import eu.ownfunds.facts.classification.OfExposure;
import eu.ownfunds.facts.exposures.Exposure;

/** The exposure's shortfall counts as zero, whatever its coverage. */
public record Relieved(Exposure exposure) implements OfExposure {}
