package eu.ownfunds.facts.reductions;

/** A late application for which the authority has allowed shorter notice. */
public record NoticeExcused(PlannedReduction plan) implements OfReduction {}
