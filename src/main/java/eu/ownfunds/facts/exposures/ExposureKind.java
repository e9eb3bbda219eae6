package eu.ownfunds.facts.exposures;

/** On the balance sheet, or one of three kinds of item off it. */
public enum ExposureKind {
    DEBT_INSTRUMENT,
    LOAN_COMMITMENT,
    FINANCIAL_GUARANTEE,
    OTHER_COMMITMENT
}
