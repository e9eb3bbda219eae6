package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.exposures.Exposure;
import java.time.LocalDate;

/** The time after a cure with forbearance, and the first day on which it can be over. */
public record Probation(Exposure exposure, LocalDate start, LocalDate earliestEnd) implements OfExposure {}
