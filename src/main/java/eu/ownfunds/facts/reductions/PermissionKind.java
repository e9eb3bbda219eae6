package eu.ownfunds.facts.reductions;

/** The kinds of permission to reduce. All but the first are given in advance, for an amount. */
public enum PermissionKind {
    SINGLE,
    GENERAL,
    MARKET_MAKING,
    IMMATERIAL,
    COOPERATIVE
}
