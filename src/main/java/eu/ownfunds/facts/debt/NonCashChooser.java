package eu.ownfunds.facts.debt;

/** Who may choose that distributions are paid in something other than cash or own funds instruments. */
public enum NonCashChooser {
    NOBODY,
    INSTITUTION,
    THIRD_PARTY
}
