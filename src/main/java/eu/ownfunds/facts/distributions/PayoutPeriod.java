package eu.ownfunds.facts.distributions;

/** How many years the payout ratio covers. */
public record PayoutPeriod(int years) {}
