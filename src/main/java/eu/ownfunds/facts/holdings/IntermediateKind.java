package eu.ownfunds.facts.holdings;

/** The kinds of entity that may stand between the institution and an instrument. */
public enum IntermediateKind {
    INVESTMENT_FUND,
    PENSION_FUND,
    DEFINED_BENEFIT_FUND,
    SPECIAL_PURPOSE,
    HOLDING_VEHICLE,
    INSTITUTION,
    INSURER,
    MIXED_ACTIVITY_HOLDING,
    SUPERVISED_ENTITY,
    OTHER
}
