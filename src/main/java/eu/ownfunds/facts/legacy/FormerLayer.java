package eu.ownfunds.facts.legacy;

/** A part of own funds under Article 57 of Directive 2006/48/EC. */
public enum FormerLayer {
    /** Points (a) to (c): capital, reserves and funds for general banking risks. */
    CAPITAL_AND_RESERVES,
    /** Points (a) to (ca) as a total, which takes in hybrids. */
    ORIGINAL_OWN_FUNDS,
    /** Points (d) to (h). */
    ADDITIONAL_OWN_FUNDS,
    TOTAL_OWN_FUNDS
}
