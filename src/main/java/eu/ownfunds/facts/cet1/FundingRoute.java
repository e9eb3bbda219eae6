package eu.ownfunds.facts.cet1;

/** How funding reaches the holder of an instrument. */
public enum FundingRoute {
    DIRECT,
    GROUP_ENTITY,
    PROTECTED_LENDER,
    PASSED_ON,
    CIRCULAR
}
