package eu.ownfunds.facts.reductions;

/** The kind of permission that stands in for one that the law of the reporting date does not know. */
public record PermissionTreatedAs(String reductionId, PermissionKind kind) {}
