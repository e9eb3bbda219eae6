package eu.ownfunds.facts.distributions;

/** A class with full votes and no multiple. */
public record VotingClass(ShareClass share) implements OfShareClass {}
