package eu.ownfunds.facts.deductions;

/** A convertible tax asset is not shown to meet a condition, and so relies on future profit. */
public record TaxClaimFails(String claimId) {}
