package eu.ownfunds.facts.instruments;

/** Where an instrument's issuer is established. */
public enum IssuerDomicile {
    MEMBER_STATE,
    /** In a third country, but part of a resolution group whose resolution entity is in the Union. */
    THIRD_COUNTRY_IN_EU_GROUP,
    THIRD_COUNTRY
}
