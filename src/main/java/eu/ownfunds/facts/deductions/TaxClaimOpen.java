package eu.ownfunds.facts.deductions;

/** A column that a convertible tax asset needs and leaves empty. */
public record TaxClaimOpen(String claimId, String column) {}
