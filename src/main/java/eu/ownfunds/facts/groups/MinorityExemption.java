package eu.ownfunds.facts.groups;

/** A ground on which a minority interest counts in full. */
public enum MinorityExemption {
    /** The authority's waiver for a parent holding company that controls the subsidiary with a minority holding. */
    HOLDING_COMPANY,
    /** A cross-guarantee scheme within which surplus own funds move freely. */
    CROSS_GUARANTEE
}
