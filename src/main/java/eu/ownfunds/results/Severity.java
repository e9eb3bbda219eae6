package eu.ownfunds.results;

/** How much a finding matters. */
public enum Severity {
    /** A requirement of the law is not met. */
    BREACH,
    /** The result stands, but someone should look at it. */
    WARNING,
    /** The input leaves a legal condition open. */
    UNANSWERED,
    INFO
}
