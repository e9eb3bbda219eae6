package eu.ownfunds.facts.backstop;

/** What an amount of coverage consists of. */
public enum CoverageKind {
    SPECIFIC_ADJUSTMENTS,
    VALUE_ADJUSTMENTS,
    OTHER_REDUCTIONS,
    IRB_SHORTFALL,
    PURCHASE_DISCOUNT,
    WRITE_OFFS
}
