package eu.ownfunds.facts.deductions;

/**
 * A column that a convertible tax asset needs and leaves empty.
 *
 * @deprecated {@code crr/art-039.drl} declares it, for its own use.
 */
@Deprecated
public record TaxClaimOpen(String claimId, String column) {}
