package eu.ownfunds.facts.reductions;

/** A reduction that the law of the reporting date does not reach. The cause continues a sentence that starts with its id. */
public record NeedsNoPermission(String reductionId, String cause) {}
