package eu.ownfunds.properties;

import static eu.ownfunds.properties.Bank.row;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A small seeded bank whose rows meet: obligors with several loans, lots of one security, and thresholds that bind. */
final class RandomBank {
    private static final List<String> DATES =
            List.of("2018-12-31", "2020-06-26", "2022-12-31", "2024-12-31", "2025-12-31", "2031-02-28");

    private final Random random;
    private final Bank bank;

    private RandomBank(int seed) {
        random = new Random(seed * 7919L);
        bank = new Bank("the bank of seed " + seed, LocalDate.parse(DATES.get(seed % DATES.size())));
    }

    static Bank of(int seed) {
        RandomBank made = new RandomBank(seed);
        made.addCapital();
        for (int index = 0; index < 12; index++) {
            made.addExposure("E" + index);
        }
        made.addIssuers();
        for (int index = made.random.nextInt(14); index > 0; index--) {
            made.addHolding("H" + index);
        }
        return made.bank;
    }

    private void addCapital() {
        bank.add("institution", row("total_risk_exposure", amount(500_000, 1_500_000)));
        bank.add("buffers", row("pillar2_rate", any("", "1.5%", "3%"), "countercyclical_rate", any("0%", "1%")));
        bank.book("retained_earnings", new BigDecimal(amount(100_000, 200_000)));
        bank.book("goodwill", new BigDecimal(amount(0, 9_000)));
        bank.book("irb_shortfall", new BigDecimal(amount(0, 900)));
        bank.add(
                "deferred_tax",
                row("taxable_entity", "T", "temporary", amount(0, 30_000), "not_temporary", amount(0, 900)));
        for (String tier : List.of("at1", "t2")) {
            for (int index = 1; index <= 2; index++) {
                bank.add(
                        "instruments",
                        like(tier, row("instrument_id", tier + "-" + index, "amount", amount(2_000, 9_000))));
            }
        }
    }

    private Map<String, String> like(String tier, Map<String, String> row) {
        Map<String, String> issued =
                Bank.like(row, "tier", tier, "issue_date", bank.date().minusYears(6));
        return tier.equals("at1")
                ? Bank.like(issued, "trigger_ratio", "5.125%", "on_trigger", "permanent_write_down")
                : Bank.like(issued, "maturity_date", bank.date().plusDays(900 + random.nextInt(2000)));
    }

    private void addExposure(String id) {
        LocalDate granted = bank.date().minusDays(400 + random.nextInt(2500));
        LocalDate classified = between(granted, bank.date());
        boolean troubled = random.nextBoolean();
        int obligor = random.nextInt(7);
        bank.add(
                "exposures",
                row(
                        "exposure_id", id,
                        "obligor_id", "O" + obligor,
                        "retail", List.of("yes", "no", "").get(obligor % 3),
                        "kind", any("", "", "", "loan_commitment", "financial_guarantee"),
                        "origination_date", granted,
                        "gross_amount", amount(100, 9_000),
                        "npe_date", troubled ? classified : "",
                        "cure_date", troubled ? sometimes(25, between(classified, bank.date())) : "",
                        "days_past_due", sometimes(20, random.nextInt(400)),
                        "defaulted", sometimes(12, "yes"),
                        "impaired", sometimes(5, "yes"),
                        "written_off", sometimes(10, amount(0, 500)),
                        "specific_adjustments", sometimes(60, amount(0, 100)),
                        "expected_loss", sometimes(30, amount(0, 100))));
        while (random.nextBoolean()) {
            String kind = any("immovable_property", "other_funded", "public_guarantee", "export_credit_agency");
            bank.add("protection", row("exposure_id", id, "kind", kind, "amount", amount(0, 6_000)));
        }
        if (random.nextInt(4) == 0) {
            bank.add("forbearance", row("exposure_id", id, "granted_date", between(granted, bank.date())));
        }
    }

    private void addIssuers() {
        bank.add("intermediates", row("intermediate_id", "V", "kind", "special_purpose"));
        for (String tranche : List.of("junior", "senior")) {
            bank.add(
                    "funding",
                    row(
                            "funding_id",
                            "F-" + tranche,
                            "intermediate_id",
                            "V",
                            "tranche",
                            tranche,
                            "amount",
                            amount(0, 3_000),
                            "tranche_total",
                            amount(3_000, 12_000)));
        }
        bank.add("indices", row("index_id", "X"));
        bank.add("index_constituents", Bank.like(security(1, "cet1"), "index_id", "X", "weight", "20%"));
        bank.add("index_constituents", Bank.like(security(2, "cet1"), "index_id", "X", "weight", "30%"));
    }

    private static Map<String, String> security(int issuer, String tier) {
        String relation = List.of("own", "significant", "non_significant", "non_significant")
                .get(issuer);
        return row(
                "issuer_id",
                "B" + issuer,
                "security_id",
                "B" + issuer + "-" + tier,
                "tier",
                tier,
                "relation",
                relation);
    }

    private void addHolding(String id) {
        Map<String, String> lot = row("holding_id", id, "amount", amount(0, 14_000));
        int form = random.nextInt(10);
        if (form == 0) {
            bank.add("holdings", Bank.like(lot, "index_id", "X", "trading_book", any("yes", "no")));
            return;
        }
        lot.putAll(security(random.nextInt(4), any("cet1", "cet1", "at1", "t2")));
        if (form <= 2) {
            lot.put("held_by", "V");
        } else {
            lot.putAll(row(
                    "trading_book",
                    any("yes", "no"),
                    "short_position",
                    form <= 5 ? "yes" : "",
                    "counterparty_risk",
                    form <= 5 && lot.get("relation").equals("own") ? "no" : "",
                    "maturity_date",
                    sometimes(50, bank.date().plusDays(90L * (1 + random.nextInt(6))))));
        }
        bank.add("holdings", lot);
    }

    private LocalDate between(LocalDate first, LocalDate last) {
        return LocalDate.ofEpochDay(random.nextLong(first.toEpochDay(), last.toEpochDay() + 1));
    }

    private String amount(int least, int below) {
        return BigDecimal.valueOf(random.nextLong(least * 100L, below * 100L), 2)
                .toPlainString();
    }

    private Object sometimes(int percent, Object value) {
        return random.nextInt(100) < percent ? value : "";
    }

    private String any(String... values) {
        return values[random.nextInt(values.length)];
    }
}
