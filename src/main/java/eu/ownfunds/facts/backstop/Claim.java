package eu.ownfunds.facts.backstop;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.classification.OfExposure;
import eu.ownfunds.facts.exposures.Exposure;

/** A protection's claim to secure part of the exposure value. */
public record Claim(Exposure exposure, int rank, Cover cover, Money amount) implements OfExposure {}
