package eu.ownfunds.facts.distributions;

/** A class that was outstanding in the period and got nothing. */
public record PassedOver(ShareClass share) implements OfShareClass {}
