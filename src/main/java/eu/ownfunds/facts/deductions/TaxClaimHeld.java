package eu.ownfunds.facts.deductions;

import eu.ownfunds.facts.Needs;

/** A tax asset that has arisen by the reporting date. */
@Needs({"Figure", "TaxClaimFails"})
public record TaxClaimHeld(String claimId, TaxClaim claim) {}
