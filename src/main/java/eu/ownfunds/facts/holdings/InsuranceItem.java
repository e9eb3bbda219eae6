package eu.ownfunds.facts.holdings;

/** The classes of an insurer's own funds, as the CRR names them. */
public enum InsuranceItem {
    TIER1,
    ADDITIONAL_TIER1,
    TIER2,
    TIER3
}
