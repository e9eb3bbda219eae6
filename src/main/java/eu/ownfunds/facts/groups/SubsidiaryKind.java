package eu.ownfunds.facts.groups;

/** What kind of undertaking a subsidiary is. */
public enum SubsidiaryKind {
    INSTITUTION,
    /** Another undertaking that national law puts under the CRR and the CRD. */
    UNDER_NATIONAL_LAW,
    INVESTMENT_FIRM,
    /** An intermediate financial, mixed or investment holding company that must meet requirements for its subgroup. */
    HOLDING_COMPANY,
    /** An undertaking that would be an institution or an investment firm if it were in the Union. */
    THIRD_COUNTRY_INSTITUTION,
    /** An intermediate financial holding company outside the Union. */
    THIRD_COUNTRY_HOLDING_COMPANY,
    SPECIAL_PURPOSE_ENTITY,
    OTHER
}
