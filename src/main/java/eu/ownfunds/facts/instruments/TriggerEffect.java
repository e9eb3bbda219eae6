package eu.ownfunds.facts.instruments;

/** What an AT1 instrument's terms do to its principal at a trigger event. */
public enum TriggerEffect {
    PERMANENT_WRITE_DOWN,
    TEMPORARY_WRITE_DOWN,
    CONVERSION,
    NOTHING
}
