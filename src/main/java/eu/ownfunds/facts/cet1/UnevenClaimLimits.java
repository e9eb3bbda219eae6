package eu.ownfunds.facts.cet1;

/** The CET1 instruments do not all have the same limit on their claim in liquidation. */
public record UnevenClaimLimits() {}
