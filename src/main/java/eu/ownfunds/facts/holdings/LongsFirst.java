package eu.ownfunds.facts.holdings;

/** Which of the longs that a short admits it is set against first. */
public enum LongsFirst {
    /** Those that mature soonest. */
    MATURING_SOONEST,
    /** Those that never mature, and then those that mature latest. */
    MATURING_LATEST
}
