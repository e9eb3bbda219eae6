package eu.ownfunds.facts.instruments;

/** Who may choose that distributions are paid in something other than cash or own funds instruments. */
public enum NonCashChooser {
    NOBODY,
    INSTITUTION,
    THIRD_PARTY
}
