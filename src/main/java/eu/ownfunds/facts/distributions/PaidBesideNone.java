package eu.ownfunds.facts.distributions;

/** A non-voting class that got a dividend for a year while no voting class did. */
public record PaidBesideNone(String instrumentId, int year) {}
