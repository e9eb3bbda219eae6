package eu.ownfunds.facts.backstop;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.classification.OfExposure;
import eu.ownfunds.facts.exposures.Exposure;

/** One amount that counts against the minimum coverage. */
public record Coverage(Exposure exposure, CoverageKind kind, Money amount) implements OfExposure {}
