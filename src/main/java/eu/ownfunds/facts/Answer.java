package eu.ownfunds.facts;

/** The answer to a legal condition. An empty cell is {@link #UNANSWERED}, which is never a yes. */
public enum Answer {
    YES,
    NO,
    UNANSWERED
}
