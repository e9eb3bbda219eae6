package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.exposures.Exposure;

/** An empty column whose answer could change how an exposure is treated, with what hangs on it. */
public record ClassificationDoubt(Exposure exposure, String question) implements OfExposure {}
