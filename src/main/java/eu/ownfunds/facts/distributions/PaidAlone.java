package eu.ownfunds.facts.distributions;

/** A class that was paid for a year while another, which was in issue, got nothing. */
public record PaidAlone(String instrumentId, int year) {}
