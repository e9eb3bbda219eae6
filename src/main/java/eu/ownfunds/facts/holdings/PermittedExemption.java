package eu.ownfunds.facts.holdings;

/** The grounds on which an authority may permit holdings not to be deducted. */
public enum PermittedExemption {
    CONGLOMERATE,
    PROTECTION_SCHEME
}
