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
final class Ledger {
    private static final String PREMIUM = "share_premium";
    private static final String HEDGES = "cash_flow_hedge_reserve";
    private static final String OCI = "accumulated_oci";
    private static final Set<String> TAX = Set.of("temporary", "not_temporary");

    private final Map<String, BigDecimal> totals = new TreeMap<>();
    private final Map<String, Origin> origins = new HashMap<>();

    /** The item of an account, or empty. */
    static String itemOf(FireRecord account) {
        String side = account.word("asset_liability");
        String tier = account.word("capital_tier", Vocabulary.CAPITAL_TIERS);
        if (side.equals("equity") && (tier.isEmpty() || tier.equals("ce_tier_1"))) {
            return switch (account.word("purpose")) {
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

    private static String deductionOf(String type, String purpose) {
        if (type.equals("deferred_tax")) {
            return switch (purpose) {
                case "fut_prof" -> "not_temporary";
                case "fut_prof_temp_diff" -> "temporary";
                default -> "";
            };
        } else if (type.equals("amortisation") || type.equals("depreciation") || type.equals("valuation_allowance")) {
            return "";
        }
        return switch (purpose) {
            case "goodwill" -> "goodwill";
            case "defined_benefit" -> "pension_assets";
            case "intangible" -> "other_intangibles";
            default -> type.equals("intangible") ? "other_intangibles" : "";
        };
    }

    void add(FireRecord account, Denominations currencies) {
        String item = itemOf(account);
        BigDecimal balance = account.required("balance", account.signed("balance"));
        if (account.word("asset_liability").equals("asset") || item.equals(PREMIUM)) {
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
        return totals.entrySet().stream()
                .filter(total ->
                        !TAX.contains(total.getKey()) && !total.getKey().equals(PREMIUM))
                .map(total -> draft(total.getKey()).text("item", total.getKey()).number("amount", total.getValue()))
                .toList();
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
