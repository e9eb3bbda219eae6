package eu.ownfunds.facts.capital;

/** The totals that the {@code capital} table takes. */
public enum CapitalItem {
    CET1_INSTRUMENTS,
    RETAINED_EARNINGS(true),
    ACCUMULATED_OCI(true),
    OTHER_RESERVES(true),
    GENERAL_BANKING_RISK_FUND,
    ELIGIBLE_PROFIT,
    MINORITY_INTERESTS,

    CASH_FLOW_HEDGE_RESERVE(true),
    OWN_CREDIT_GAINS(true),
    UNREALISED_GAINS_REMOVED(true),
    GAIN_ON_SALE,
    ADDITIONAL_VALUE_ADJUSTMENTS,

    CURRENT_YEAR_LOSS,
    GOODWILL,
    OTHER_INTANGIBLES,
    PENSION_ASSETS,
    IRB_SHORTFALL,
    FORESEEABLE_TAX,
    NPE_INSUFFICIENT_COVERAGE,
    MINIMUM_VALUE_SHORTFALL,
    QUALIFYING_HOLDINGS_1250,
    SECURITISATION_1250,
    FREE_DELIVERIES_1250,
    BASKET_POSITIONS_1250,
    EQUITY_EXPOSURES_1250,
    CIU_EXPOSURES_1250,

    AT1_INSTRUMENTS,
    SUBSIDIARY_AT1,
    AT1_FORESEEABLE_TAX,
    T2_INSTRUMENTS,
    SUBSIDIARY_T2,
    T2_CREDIT_RISK_ADJUSTMENTS,
    ELIGIBLE_LIABILITIES_EXCESS,

    OTHER_CET1(true),
    OTHER_AT1(true),
    OTHER_T2(true);

    private final boolean signed;

    CapitalItem() {
        this(false);
    }

    CapitalItem(boolean signed) {
        this.signed = signed;
    }

    /** Whether the amount may be negative. */
    boolean signed() {
        return signed;
    }
}
