package eu.ownfunds.facts.distributions;

/** A waiver whose grounds are met, of the condition on who may hold, of that on the payout ratio, or of both. */
public record PayoutWaiver(boolean holders, boolean payout) {}
