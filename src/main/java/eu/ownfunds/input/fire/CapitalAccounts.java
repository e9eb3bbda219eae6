package eu.ownfunds.input.fire;

import eu.ownfunds.facts.Origin;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** Adds up the accounts that are items of own funds or deductions from them, in the reporting currency. */
final class CapitalAccounts {
    private static final String PREMIUM = "share_premium";
    private static final String HEDGES = "cash_flow_hedge_reserve";
    private static final String OCI = "accumulated_oci";
    private static final String RESULT = "current_year_loss";
    private static final Set<String> TAX = Set.of("temporary", "not_temporary");

    private final Map<String, BigDecimal> totals = new TreeMap<>();
    private final Map<String, Origin> origins = new HashMap<>();

    /** The item of an account, or empty. */
    static String itemOf(FireRecord account) {
        String side = account.word("asset_liability");
        String tier = account.word("capital_tier", FireWords.CAPITAL_TIERS);
        if (side.equals("equity") && (tier.isEmpty() || tier.equals("ce_tier_1"))) {
            return isUnconfirmed(account)
                    ? RESULT
                    : switch (account.word("purpose")) {
                        case "retained_earnings" -> "retained_earnings";
                        case "capital_reserve", "revenue_reserve" -> "other_reserves";
                        case "revaluation", "fx", "net_inv_hedge" -> OCI;
                        case "cf_hedge" -> HEDGES;
                        case "share_premium", "share_prem_ordinary" -> PREMIUM;
                        default -> "";
                    };
        }
        return side.equals("asset") ? deductionOf(account.word("type"), account.word("purpose")) : "";
    }

    /** Whether an account holds earnings that no audit has confirmed. */
    static boolean isUnconfirmed(FireRecord account) {
        return account.word("status").equals("unaudited")
                && Set.of("retained_earnings", "revenue_reserve").contains(account.word("purpose"));
    }

    private static String deductionOf(String type, String purpose) {
        if (Set.of("amortisation", "depreciation", "valuation_allowance").contains(type)) {
            return "";
        }
        return switch (purpose) {
            case "fut_prof", "ded_fut_prof", "oth_tax_excl_temp_diff" -> "not_temporary";
            case "fut_prof_temp_diff", "ded_fut_prof_temp_diff" -> "temporary";
            default -> type.equals("deferred_tax") ? "" : assetOf(type, purpose);
        };
    }

    private static String assetOf(String type, String purpose) {
        return switch (purpose) {
            case "goodwill" -> "goodwill";
            case "defined_benefit" -> "pension_assets";
            default -> type.equals("intangible") || FireWords.INTANGIBLES.contains(purpose) ? "other_intangibles" : "";
        };
    }

    /** The table among those given that stands in place of an account, or empty. */
    static String prevailing(FireRecord account, Set<String> given) {
        String item = itemOf(account);
        String table = "";
        if (TAX.contains(item)) {
            table = "deferred_tax";
        } else if (item.equals(RESULT) && !Use.isNegative(account, "balance")) {
            table = "profit";
        } else if (account.word("purpose").equals("computer_software") && given.contains("software")) {
            table = "software";
        } else if (account.word("asset_liability").equals("asset")) {
            table = "capital";
        }
        return given.contains(table) ? table : "";
    }

    void add(FireRecord account, Denominations currencies) {
        String item = itemOf(account);
        BigDecimal balance = account.required("balance", account.signed("balance"));
        boolean revaluation = account.word("purpose").startsWith("reval_");
        if ((account.word("asset_liability").equals("asset") && !revaluation) || item.equals(PREMIUM)) {
            balance = account.amount("balance");
        }
        // The reserve for cash flow hedges is one part of other comprehensive income.
        for (String each : item.equals(HEDGES) ? List.of(HEDGES, OCI) : List.of(item)) {
            totals.merge(each, currencies.reported(account, balance), BigDecimal::add);
            origins.putIfAbsent(each, account.origin());
        }
    }

    /** The share premium of the ordinary shares, which belongs with their instrument. */
    BigDecimal premium() {
        return totals.getOrDefault(PREMIUM, BigDecimal.ZERO);
    }

    List<FireSheet.Draft> capital() {
        Map<String, BigDecimal> items = new TreeMap<>(totals);
        items.keySet().removeIf(item -> TAX.contains(item) || item.equals(PREMIUM));
        items.computeIfPresent(RESULT, (item, result) -> result.signum() < 0 ? result.negate() : null);
        return items.entrySet().stream()
                .map(total -> draft(total.getKey()).text("item", total.getKey()).number("amount", total.getValue()))
                .toList();
    }

    /** FIRE does not say whether the authority has permitted a profit, so that stays unanswered. */
    List<FireSheet.Draft> profit() {
        BigDecimal result = totals.getOrDefault(RESULT, BigDecimal.ZERO);
        return result.signum() > 0 ? List.of(draft(RESULT).number("amount", result)) : List.of();
    }

    List<FireSheet.Draft> deferredTax() {
        List<String> given = totals.keySet().stream().filter(TAX::contains).toList();
        if (given.isEmpty()) {
            return List.of();
        }
        FireSheet.Draft row = draft(given.get(0)).text("taxable_entity", "institution");
        given.forEach(column -> row.number(column, Objects.requireNonNull(totals.get(column))));
        return List.of(row);
    }

    private FireSheet.Draft draft(String item) {
        return new FireSheet.Draft(Objects.requireNonNull(origins.get(item)));
    }
}
