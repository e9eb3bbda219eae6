package eu.ownfunds.facts.exposures;

/** The kinds of credit protection that the backstop tells apart. */
public enum ProtectionKind {
    IMMOVABLE_PROPERTY,
    GUARANTEED_RESIDENTIAL_LOAN,
    OTHER_FUNDED,
    OTHER_UNFUNDED,
    EXPORT_CREDIT_AGENCY,
    PUBLIC_GUARANTEE
}
