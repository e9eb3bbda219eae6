package eu.ownfunds.facts.deductions;

/** The institution is not free to use a pension fund's assets. */
public record PensionAccessBarred(String fundId) {}
