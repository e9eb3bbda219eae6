package eu.ownfunds.facts.reductions;

import java.time.LocalDate;

/** A renewal that changes nothing, and so needs less information and notice. */
public record PlainRenewal(PlannedReduction plan, LocalDate earlierExpiry) implements OfReduction {}
