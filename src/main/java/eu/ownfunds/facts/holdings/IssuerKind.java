package eu.ownfunds.facts.holdings;

/** The kinds of financial sector entity that the law treats differently. */
public enum IssuerKind {
    INSTITUTION,
    FINANCIAL_INSTITUTION,
    PAYMENT_INSTITUTION,
    E_MONEY_INSTITUTION,
    FUND_MANAGER,
    INSURER,
    INSURANCE_HOLDING,
    THIRD_COUNTRY_INSURER,
    SMALL_INSURER
}
