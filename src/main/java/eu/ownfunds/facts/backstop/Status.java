package eu.ownfunds.facts.backstop;

/** Where an exposure stands under the backstop. */
public enum Status {
    PERFORMING,
    NON_PERFORMING,
    /** Non-performing, but older than the backstop. */
    EXEMPT,
    OUT_OF_SCOPE
}
