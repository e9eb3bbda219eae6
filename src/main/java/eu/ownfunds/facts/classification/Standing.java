package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.exposures.Exposure;
import java.time.LocalDate;

/** The institution's own classification, which no valid cure has ended. */
public record Standing(Exposure exposure, LocalDate since) implements OfExposure {}
