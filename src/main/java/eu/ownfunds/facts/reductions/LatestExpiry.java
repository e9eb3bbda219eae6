package eu.ownfunds.facts.reductions;

import java.time.LocalDate;

/** The last day to which a permission may run. */
public record LatestExpiry(PlannedReduction plan, LocalDate day) implements OfReduction {}
