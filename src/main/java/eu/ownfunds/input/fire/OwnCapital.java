package eu.ownfunds.input.fire;

import eu.ownfunds.facts.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the capital securities that the institution has issued or holds, and the capital accounts of its ledger. */
final class OwnCapital {
    private static final String INSTRUMENTS = "instrument_id tier amount share_premium issue_date maturity_date"
            + " first_call_date paid_up subordinated secured_or_guaranteed cumulative grandfathered currency";
    private static final String HOLDINGS =
            "holding_id issuer_id tier amount relation trade_date maturity_date trading_book security_id currency";

    /** Systems write "never" as a day in a year from this one on. */
    private static final int NEVER = 2999;

    private final Denominations currencies;
    private final OrdinaryTables beside;
    private final Notes notes;
    private final CapitalAccounts ledger = new CapitalAccounts();
    private final List<FireSheet.Draft> instruments = new ArrayList<>();
    private final List<FireSheet.Draft> shares = new ArrayList<>();
    private final List<FireSheet.Draft> holdings = new ArrayList<>();
    private final Set<String> accounts = new HashSet<>();
    private boolean foreignShares;

    OwnCapital(Denominations currencies, OrdinaryTables beside, Notes notes) {
        this.currencies = currencies;
        this.beside = beside;
        this.notes = notes;
    }

    void add(FireRecord entry, Use.Role role) {
        if (role == Use.Role.INSTRUMENT) {
            instrument(entry);
        } else if (role == Use.Role.HOLDING) {
            holding(entry);
        } else if (role == Use.Role.LEDGER) {
            if (!accounts.add(entry.id())) {
                throw entry.fault("id", "another account has this id and date");
            }
            String table = CapitalAccounts.prevailing(entry, beside.tables());
            if (table.isEmpty()) {
                ledger.add(entry, currencies);
            } else {
                notes.leftOut(entry, "the table " + table + " is given, and must include it");
            }
        }
    }

    private void instrument(FireRecord security) {
        String tier = tierOf(security);
        FireSheet.Draft row = new FireSheet.Draft(security.origin())
                .text("instrument_id", security.id())
                .text("tier", tier)
                .text("currency", currencies.foreign(security))
                .number("amount", currencies.major(security, outstanding(security)))
                .day("issue_date", Exposures.granted(security, true))
                .day("maturity_date", maturity(security, tier))
                .flag("grandfathered", security.word("capital_tier").endsWith("_grandfathered"))
                .text("paid_up", answer(security.word("status"), "paid_up", "called_up"));
        String seniority = security.word("seniority");
        row.flag("secured_or_guaranteed", seniority.endsWith("_secured"));
        if (seniority.startsWith("senior")) {
            row.text("subordinated", "no");
        }
        if (tier.equals("at1")) {
            row.text("cumulative", answer(security.word("distribution_type"), "cumulative", "non_cumulative"));
        }
        if (tier.equals("cet1")) {
            shares.add(row);
            foreignShares |= !currencies.foreign(security).isEmpty();
        } else {
            row.day(
                    "first_call_date",
                    security.days("call_dates").stream()
                            .min(Comparator.naturalOrder())
                            .orElse(null));
        }
        instruments.add(row);
    }

    /** A security's balance includes accrued interest, which is no capital. */
    private BigDecimal outstanding(FireRecord security) {
        if (security.text("balance").isEmpty()
                && !security.text("notional_amount").isEmpty()) {
            notes.caveat(security, "there is no balance, so notional_amount stands in for it");
            return security.amount("notional_amount");
        }
        security.required("balance", security.signed("balance"));
        BigDecimal interest = Objects.requireNonNullElse(security.signed("accrued_interest"), BigDecimal.ZERO);
        BigDecimal principal = security.amount("balance").subtract(interest);
        if (interest.signum() < 0) {
            notes.caveat(
                    security,
                    "a negative accrued_interest is taken to have lowered the balance, and is added back, up to any notional_amount");
            BigDecimal notional = security.signed("notional_amount");
            return notional == null ? principal : principal.min(notional.abs().max(security.amount("balance")));
        }
        if (principal.signum() < 0) {
            throw security.fault("accrued_interest", "expected no more than the balance, which includes it");
        }
        return principal;
    }

    private @Nullable LocalDate maturity(FireRecord security, String tier) {
        LocalDate day = security.day("maturity_date");
        LocalDate end = security.day("end_date");
        if (day == null && end != null && end.getYear() < NEVER) {
            if (tier.equals("t2")) {
                return end;
            }
            notes.caveat(security, "the end_date of CET1 or AT1 is not taken as its maturity; only maturity_date is");
        }
        return day == null || day.getYear() >= NEVER ? null : day;
    }

    private void holding(FireRecord security) {
        String issuer = security.text("issuer_id");
        boolean own = Use.isOwn(security) || (!issuer.isEmpty() && issuer.equals(security.text("reporting_id")));
        if (beside.tables().contains("holdings")) {
            notes.caveat(security, "the capital_tier of an asset is not used, since a table holdings is given");
        } else if (!own && !beside.issuers().contains(issuer)) {
            notes.caveat(
                    security,
                    "a holding of capital is NOT deducted, since FIRE does not say how much of its issuer is held; give"
                            + " the issuer's cet1_issued in a table issuers");
        } else {
            holdings.add(new FireSheet.Draft(security.origin())
                    .text("holding_id", security.id())
                    .text("issuer_id", own ? "" : issuer)
                    .text("relation", own ? "own" : "")
                    .text("tier", tierOf(security))
                    .text("security_id", security.text("isin_code"))
                    .text("currency", currencies.foreign(security))
                    .flag(
                            "trading_book",
                            security.word("regulatory_book", FireWords.BOOKS).equals("trading_book"))
                    .number("amount", currencies.major(security, Exposures.gross(security)))
                    .day("trade_date", security.day("trade_date"))
                    .day("maturity_date", maturity(security, tierOf(security))));
        }
    }

    /** Only the institution's own ordinary shares come here without a tier. */
    private static String tierOf(FireRecord security) {
        return FireWords.TIERS.getOrDefault(security.word("capital_tier"), "cet1");
    }

    private static String answer(String word, String yes, String no) {
        if (word.equals(yes)) {
            return "yes";
        }
        return word.equals(no) ? "no" : "";
    }

    List<FireSheet> sheets(String source) {
        if (ledger.premium().signum() > 0) {
            if (shares.size() == 1 && !foreignShares) {
                shares.get(0).number("share_premium", ledger.premium());
            } else {
                notes.general("share premium of " + Money.of(ledger.premium()) + " is left out, since there is not"
                        + " exactly one CET1 security, in the reporting currency, to which it can belong");
            }
        }
        return Stream.of(
                        FireSheet.of("instruments", source, INSTRUMENTS, instruments),
                        FireSheet.of("holdings", source, HOLDINGS, holdings),
                        FireSheet.of("profit", source, "amount", ledger.profit()),
                        FireSheet.of("capital", source, "item amount", ledger.capital()),
                        FireSheet.of(
                                "deferred_tax", source, "taxable_entity temporary not_temporary", ledger.deferredTax()))
                .flatMap(Optional::stream)
                .toList();
    }
}
