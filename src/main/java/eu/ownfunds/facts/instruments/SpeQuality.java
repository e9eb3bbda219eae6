package eu.ownfunds.facts.instruments;

/** The quality of the capital that passes through a special purpose entity. */
public enum SpeQuality {
    CET1,
    AT1,
    T2,
    NOT_OWN_FUNDS
}
