package eu.ownfunds.input.fire;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The standard's words, in the groups that matter here. */
final class FireWords {
    static final Set<String> SIDES = words("asset liability equity oci pnl");
    static final Set<String> BOOKS = words("banking_book trading_book");
    static final Set<String> LOAN_STATUSES =
            words("actual cancellable cancelled closed committed defaulted frozen revolving");

    /** The branch of {@code impairment_status} that the standard calls non-performing. */
    static final Set<String> IMPAIRED = words("non_performing doubtful loss stage_3 stage_3_doubtful stage_3_loss"
            + " stage_3_normal stage_3_substandard stage_3_watch in_litigation pre_litigation");

    /** Poor grades within its performing branch. */
    static final Set<String> TROUBLED = words("substandard stage_1_doubtful stage_1_loss stage_1_substandard"
            + " stage_2_doubtful stage_2_loss stage_2_substandard");

    static final Set<String> IMPAIRMENT_STATUSES = union(
            union(IMPAIRED, TROUBLED),
            words("normal performing watch stage_1 stage_1_normal stage_1_watch stage_2 stage_2_normal stage_2_watch"));

    static final Map<String, String> TIERS = Map.of(
            "ce_tier_1", "cet1",
            "cet1_grandfathered", "cet1",
            "add_tier_1", "at1",
            "at1_grandfathered", "at1",
            "tier_2", "t2",
            "t2_grandfathered", "t2");
    static final Set<String> CAPITAL_TIERS = union(
            TIERS.keySet(),
            words(
                    "add_tier_1_indirect anc_tier_2 anc_tier_3 bas_tier_2 bas_tier_3 ce_tier_1_ineligible tier_1 tier_3"));

    static final Set<String> LOAN_TYPES = words("auto cd charge_card commercial commercial_property corporate_card"
            + " credit_card credit_facility education export financial_lease heloan heloc heloc_lockout import"
            + " liquidity_facility mortgage mortgage_charter mortgage_cra mortgage_fha_project mortgage_fha_res"
            + " mortgage_hud235 mortgage_no_pmi mortgage_pmi mortgage_va multiccy_facility new_auto nostro overdraft"
            + " personal q_reverse_mortgage reverse_mortgage trade_finance used_auto");

    /** Accounts held with a customer, as against the lines of the ledger. */
    static final Set<String> CUSTOMER_ACCOUNTS = words("call cd credit_card current current_io financial_lease"
            + " internet_only ira isa isa_current isa_current_io isa_io isa_time_deposit isa_time_deposit_io"
            + " loans_and_advances money_market prepaid_card savings savings_io third_party_savings time_deposit"
            + " time_deposit_io vostro");

    static final Set<String> LEDGER_ACCOUNTS = words("accruals amortisation deferred deferred_tax depreciation expense"
            + " income intangible non_deferred non_product prepayments provision reserve suspense tangible"
            + " valuation_allowance");

    static final Set<String> INTANGIBLES = words("computer_software cost_intangible cost_intangible_lease intangible"
            + " intangible_lease reval_intangible reval_intangible_lease");
    /** Assets that may have to be deducted, on facts that an account does not give. */
    static final Set<String> PERHAPS_DEDUCTED =
            words("adj_syn_inv_decon_subs adj_syn_inv_own_shares adj_syn_mtg_def_ins"
                    + " adj_syn_nonsig_inv_fin adj_syn_other_inv_fin inv_in_subsidiary msr pv_future_spread_inc");

    static final Set<String> MOVEMENTS = words(
            "acquired acquired_credit_impaired acquired_impaired other securitised sold syndicated syndicated_lead");
    static final Set<String> ACCRUAL_STATUSES = words("accrual non_accrual securitised serviced_for_others");
    static final Set<String> PLAIN_ACCOUNT_STATUSES = words("active audited other transactional unaudited");
    static final Set<String> PLAIN_SECURITY_STATUSES =
            words("bankruptcy_remote called_up non_operational other paid_up repurchase");
    static final Set<String> METALS = words("XAG XAU XPD XPT");

    static final Set<String> DEBT_SECURITIES = words("abs abs_auto abs_cc abs_consumer abs_corp abs_lease abs_other"
            + " abs_sme abs_sme_corp abs_sme_retail abs_student abs_trade_rec abs_wholesale ars bill_of_exchange bond"
            + " cd cdo clo cmbs cmbs_income commercial_paper convertible_bond covered_bond debt emtn frn index_linked"
            + " loan_pool mbs mtn nha_mbs re_securitisation rmbs rmbs_income rmbs_trans securitisation spv_mortgages"
            + " spv_other struct_note treasury");
    static final Set<String> SHARES =
            words("common equity main_index_equity pibs pref_share share share_agg" + " speculative_unlisted");
    static final Set<String> ORDINARY_SHARES = words("common equity main_index_equity share share_agg");
    static final Set<String> FINANCIAL_GUARANTEES = words("financial financial_guarantee financial_sloc guarantee");
    static final Set<String> OTHER_COMMITMENTS = words("acceptance documentary letter_of_credit performance"
            + " performance_bond performance_guarantee performance_sloc standby warranty");
    static final Set<String> HELD_FOR_OTHER_ENDS = words("collateral custody derivative_collateral"
            + " independent_collateral_amount reference single_collateral_pool variation_margin");
    static final Set<String> ENDED_SECURITIES = words("conversion redeemed refinanced replaced repurchase");

    static final Set<String> PROPERTY = words("co_op commercial_property commercial_property_hr condo farm four_units"
            + " healthcare hospitality immovable_property industrial manufactured_house multifamily office one_unit"
            + " planned_unit_dev res_property_hr resi_mixed_use residential_property retail single_family three_units"
            + " townhouse two_units warehouse");
    static final Set<String> OTHER_COLLATERAL = words("auto auto_other blanket_lien car cash convertible debenture"
            + " life_policy luxury other security sport suv trade_receivables truck van");

    static final Set<String> PUBLIC_BODIES =
            words("central_bank central_govt intl_org local_authority mdb other_pse" + " pse regional_govt sovereign");

    private FireWords() {}

    static Set<String> words(String words) {
        return Set.of(words.split(" "));
    }

    private static Set<String> union(Set<String> some, Set<String> others) {
        return Stream.concat(some.stream(), others.stream()).collect(Collectors.toUnmodifiableSet());
    }
}
