package eu.ownfunds.facts.reductions;

/** A late application that is no fault, and why. */
public record NoticeExcused(PlannedReduction plan, String cause) implements OfReduction {}
