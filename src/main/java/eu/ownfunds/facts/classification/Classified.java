package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.exposures.Exposure;
import java.time.LocalDate;

/** The institution's own classification as non-performing, made by the reporting date. */
public record Classified(Exposure exposure, LocalDate since) implements OfExposure {}
