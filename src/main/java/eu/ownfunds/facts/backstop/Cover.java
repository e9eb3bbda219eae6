package eu.ownfunds.facts.backstop;

/** Which calendar of factors a part of an exposure follows. */
public enum Cover {
    UNSECURED,
    /** Immovable property, or the guarantee of a residential loan. */
    PROPERTY,
    /** Any other funded or unfunded protection. */
    OTHER,
    EXPORT_CREDIT,
    PUBLIC_GUARANTEE,
    /** A public guarantor that makes the obligor's payments as they fall due. */
    PUBLIC_GUARANTEE_ON_SCHEDULE
}
