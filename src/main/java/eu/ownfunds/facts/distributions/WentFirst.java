package eu.ownfunds.facts.distributions;

import java.time.LocalDate;

/** A day on which a class had its dividend decided, or paid, ahead of another's. */
public record WentFirst(String instrumentId, DistributionStep step, LocalDate day) {}
