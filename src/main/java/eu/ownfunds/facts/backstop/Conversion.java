package eu.ownfunds.facts.backstop;

import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.classification.OfExposure;
import eu.ownfunds.facts.exposures.Exposure;

/** The share of an off-balance-sheet item's nominal value that is its exposure value for credit risk. */
public record Conversion(Exposure exposure, Rate rate) implements OfExposure {}
