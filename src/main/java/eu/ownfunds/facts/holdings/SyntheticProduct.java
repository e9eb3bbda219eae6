package eu.ownfunds.facts.holdings;

/** A contract that gives exposure to a capital instrument without owning it. */
public enum SyntheticProduct {
    CALL_BOUGHT,
    PUT_SOLD,
    OTHER_OPTION,
    TOTAL_RETURN_SWAP,
    FORWARD,
    PURCHASE_OBLIGATION,
    OTHER_DERIVATIVE,
    GUARANTEE
}
