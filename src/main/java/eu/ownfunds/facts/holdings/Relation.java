package eu.ownfunds.facts.holdings;

/** How the institution stands to the issuer of a holding. */
public enum Relation {
    OWN,
    RECIPROCAL,
    SIGNIFICANT,
    NON_SIGNIFICANT
}
