package eu.ownfunds.facts.exposures;

/** What a row of the {@code forbearance} table records. */
public enum Change {
    /** A measure that the institution has itself identified as forbearance. */
    FORBEARANCE,
    /** A change of the contract's terms. */
    MODIFICATION,
    /** New debt that replaces or services other debt. */
    REFINANCING,
    /** The approved use of a clause that lets the obligor change the terms. */
    CLAUSE
}
