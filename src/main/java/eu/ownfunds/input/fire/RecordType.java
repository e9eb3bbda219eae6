package eu.ownfunds.input.fire;

import java.util.Locale;
import java.util.Set;

/** The types of FIRE record, each with the fields that are read from it. */
enum RecordType {
    LOAN(Fields.CREDIT + " customers guarantee_amount guarantor_id movement accrual_status limit_amount"
            + " last_arrears_date orig_acc_fv_change_credit_risk status_date repurchase_status"),
    ACCOUNT(Fields.CREDIT + " type purpose capital_tier limit_amount last_arrears_date"),
    SECURITY(Fields.CREDIT + " type purpose capital_tier sft_type issuer_id issue_date maturity_date end_date"
            + " call_dates seniority distribution_type accrued_interest notional_amount mtm_dirty isin_code"
            + " guarantor_id movement orig_acc_fv_change_credit_risk"),
    COLLATERAL("id date type value currency_code loan_ids account_ids charge claims vol_adj vol_adj_fx regulated"
            + " start_date end_date"),
    EXCHANGE_RATE("id date base_currency_code quote_currency_code quote"),
    /** A customer, an issuer or a guarantor. */
    ENTITY("id date type risk_weight_std"),
    OTHER("id date");

    static final Set<RecordType> POSITIONS = Set.of(LOAN, ACCOUNT, SECURITY);

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable
    private final Set<String> fields;

    RecordType(String fields) {
        this.fields = Set.of(fields.split(" "));
    }

    private static final class Fields {
        static final String CREDIT = "id date balance currency_code asset_liability on_balance_sheet status"
                + " regulatory_book customer_id reporting_id fiduciary_status start_date trade_date default_date"
                + " resolution_date impairment_status impairment_date impairment_type impairment_amount"
                + " provision_amount undrawn_provision_amount cum_write_offs first_arrears_date arrears_balance"
                + " forbearance_date arrears_arrangement";
    }

    boolean reads(String field) {
        return fields.contains(field);
    }

    /** The type of a word such as "loan" or "securities". */
    static RecordType named(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "loan", "loans" -> LOAN;
            case "account", "accounts" -> ACCOUNT;
            case "security", "securities" -> SECURITY;
            case "collateral", "collaterals" -> COLLATERAL;
            case "exchange_rate", "exchange_rates" -> EXCHANGE_RATE;
            case "customer", "customers", "issuer", "issuers", "guarantor", "guarantors", "entity", "entities" ->
                ENTITY;
            default -> OTHER;
        };
    }
}
