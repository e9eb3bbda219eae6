package eu.ownfunds.facts.cet1;

/** What CET1 instruments are compared on, in this order. */
public enum ComparedOn {
    /** Their claims in liquidation. */
    CLAIMS,
    /** Their dividend multiples, and what takes the place of one. */
    MULTIPLES,
    /** Whether one is paid more than another, or before it. */
    PREFERENCE
}
