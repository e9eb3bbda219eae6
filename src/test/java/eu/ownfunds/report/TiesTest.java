package eu.ownfunds.report;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.capital.Capital;
import eu.ownfunds.facts.capital.CapitalItem;
import eu.ownfunds.facts.exposures.ProtectionKind;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.OwnFundsTotals;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The printed figures add up, to the cent, to those of the result files. */
class TiesTest {
    /** The examples, and each folder within the one that the property {@code returns} names. */
    static List<Path> returns() throws IOException {
        List<Path> returns = new ArrayList<>();
        for (String folder : List.of("testdata", System.getProperty("returns", "testdata"))) {
            try (Stream<Path> listed = Files.list(Path.of(folder))) {
                listed.filter(each -> Files.exists(each.resolve("capital.csv"))).forEach(returns::add);
            }
        }
        return returns.stream().distinct().sorted().toList();
    }

    @ParameterizedTest
    @MethodSource("returns")
    void everyTierLeadsToTheSummary(Path folder) {
        assertTiersTie(Printed.of(folder));
    }

    @Test
    void aHouseRulesDeductionHasItsOwnRow() {
        OwnFunds engine =
                OwnFunds.builder().policy(Path.of("testdata", "example-policy")).build();
        Printed report = Printed.of(engine, Fixtures.EXAMPLE_BANK);

        assertTiersTie(report);
        assertThat(report.table("waterfall")).contains(List.of("Other deductions House rule", "−4,500,000.00"));
        assertThat(report.section("headline")).contains("adds 4 house rules and switches off 1 rule of the law");
        assertThat(report.section("policy"))
                .contains("older-loans.drl, line 14 Credit policy 4.2 Applied")
                .contains("Credit policy 4.4 Did not apply")
                .contains("CRR 178(1) Switched off");
    }

    @Test
    void anExcessClimbsTheTiersAndMakesCet1Negative() {
        Printed report = Printed.of(
                Capital.of(CapitalItem.RETAINED_EARNINGS, Money.of(100)),
                Capital.of(CapitalItem.CASH_FLOW_HEDGE_RESERVE, Money.of(-30)),
                Capital.of(CapitalItem.OWN_CREDIT_GAINS, Money.of(5)),
                Capital.of(CapitalItem.AT1_INSTRUMENTS, Money.of(20)),
                Capital.of(CapitalItem.ELIGIBLE_LIABILITIES_EXCESS, Money.of("200.01")));

        assertTiersTie(report);
        assertThat(report.table("waterfall"))
                .containsExactly(
                        List.of("Retained earnings", "+100.00"),
                        List.of("CET1 before filters and deductions", "100.00"),
                        List.of("Losses that filters add back", "+30.00"),
                        List.of("Filters and value adjustments", "−5.00"),
                        List.of("Deductions that AT1 cannot absorb", "−180.01"),
                        List.of("Common Equity Tier 1", "−55.01"));
        assertThat(report.table("Additional Tier 1")).contains(List.of("Excess passed on to CET1", "+180.01"));
        assertThat(report.verdict()).isEqualTo("Common Equity Tier 1 is negative: EUR −55.01.");
        // The scale runs from -55.01 to 130, so zero lies at 55.01 / 185.01.
        assertThat(report.html()).contains("<rect class=\"total\" x=\"0.00%\" width=\"29.73%\"");
    }

    @Test
    void whatAnEditedRuleAddsToATierIsNotHidden(@TempDir Path folder) throws IOException {
        Path rules = Fixtures.editedRules(
                folder, "crr/art-050.drl", "$items.minus($deductions)", "$items.minus($deductions).minus(Money.of(7))");
        Fixtures.write(rules.resolve("intended.txt"), "50: CET1 is its items less its filters and deductions\n");
        Input input = Input.of(Capital.of(CapitalItem.RETAINED_EARNINGS, Money.of(100)));

        assertThat(Printed.of(OwnFunds.builder().rules(rules).build(), input, Fixtures.DATE)
                        .table("waterfall"))
                .endsWith(
                        List.of("Not explained by the items and deductions above", "−7.00"),
                        List.of("Common Equity Tier 1", "93.00"));
    }

    @Test
    void theBackstopsTablesAddUpToTheExposures() {
        Random random = new Random(7);
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < 600; index++) {
            rows.add(Fixtures.loan("L" + index)
                    .grossAmount(cents(random, 900_000))
                    .specificAdjustments(cents(random, 100_000))
                    .npeDate(LocalDate.of(2020, 2, 1).plusDays(random.nextInt(4300)))
                    .protectionKind(ProtectionKind.values()[random.nextInt(ProtectionKind.values().length)])
                    .protectionAmount(cents(random, 600_000))
                    .build());
        }
        LocalDate date = LocalDate.of(2032, 12, 31);
        Printed report = Printed.of(Fixtures.ENGINE, Input.of(rows), date);
        List<ExposureResult> all = Fixtures.ENGINE.assess(Input.of(rows), date).exposures();

        assertThat(report.table("years")).hasSize(10); // years 2 to 10, and the total
        for (List<String> row : report.table("years")) {
            List<ExposureResult> inRow = all.stream()
                    .filter(each -> row.get(0).equals("Total") || row.get(0).equals(yearOf(each)))
                    .toList();
            assertThat(row.subList(1, 6))
                    .containsExactly(
                            Integer.toString(inRow.size()),
                            sum(inRow, ExposureResult::exposureValue),
                            sum(inRow, ExposureResult::minimumCoverage),
                            sum(inRow, ExposureResult::availableCoverage),
                            sum(inRow, ExposureResult::shortfall));
            List<List<String>> parts = report.table("covers").stream()
                    .filter(part -> part.get(0).equals(row.get(0)))
                    .toList();
            assertThat(total(parts, part -> part.get(1))).hasToString(row.get(2));
            assertThat(total(parts, part -> part.get(part.size() - 1))).hasToString(row.get(3));
        }
        assertThat(report.html()).doesNotContain("Not assigned");

        List<List<String>> shortfalls = report.table("shortfalls");
        List<ExposureResult> sorted = all.stream()
                .filter(each -> each.shortfall().orElseThrow().isPositive())
                .sorted(Comparator.comparing(each -> each.shortfall().orElseThrow(), Comparator.reverseOrder()))
                .toList();
        assertThat(shortfalls.stream().limit(Shortfalls.SHOWN).map(row -> row.get(0)))
                .isEqualTo(sorted.stream()
                        .limit(Shortfalls.SHOWN)
                        .map(ExposureResult::subject)
                        .toList());
        assertThat(shortfalls.get(Shortfalls.SHOWN).get(0))
                .isEqualTo((sorted.size() - Shortfalls.SHOWN)
                        + " more exposures with a shortfall, not shown: see exposures.csv");
        assertThat(total(shortfalls.subList(0, Shortfalls.SHOWN + 1), row -> row.get(row.size() - 1)))
                .isEqualTo(report.summary().npe().orElseThrow().shortfall());
    }

    private static Money cents(Random random, int most) {
        return Money.of(BigDecimal.valueOf(1 + random.nextInt(most), 2));
    }

    private static String yearOf(ExposureResult exposure) {
        int year = exposure.year().orElseThrow();
        return year < 10 ? "Year " + year : "Year 10 and later";
    }

    private static String sum(List<ExposureResult> exposures, Function<ExposureResult, Optional<Money>> column) {
        return exposures.stream()
                .flatMap(each -> column.apply(each).stream())
                .reduce(Money.ZERO, Money::plus)
                .toString();
    }

    private static Money total(List<List<String>> rows, Function<List<String>, String> cell) {
        return rows.stream().map(cell).map(Printed::money).reduce(Money.ZERO, Money::plus);
    }

    private static void assertTiersTie(Printed report) {
        OwnFundsTotals funds = report.summary().ownFunds().orElseThrow();
        assertThat(report.html()).doesNotContain("Not explained");
        assertThat(report.table("By tier, after deductions").stream().map(row -> Printed.money(row.get(1))))
                .containsExactly(funds.cet1(), funds.at1(), funds.tier1(), funds.t2(), funds.total());
        Map.of(
                        "From gross items to Common Equity Tier 1",
                        funds.cet1(),
                        "Additional Tier 1",
                        funds.at1(),
                        "Tier 2",
                        funds.t2())
                .forEach((caption, amount) -> {
                    if (!amount.isZero() || report.html().contains("<caption>" + caption + "<")) {
                        assertLeadsTo(report.table(caption), amount);
                    }
                });
    }

    private static void assertLeadsTo(List<List<String>> rows, Money amount) {
        Money running = Money.ZERO;
        for (List<String> row : rows.subList(0, rows.size() - 1)) {
            if (row.get(0).endsWith("before filters and deductions")) {
                assertThat(Printed.money(row.get(1))).isEqualTo(running);
            } else {
                running = running.plus(Printed.money(row.get(1)));
            }
        }
        assertThat(running)
                .isEqualTo(amount)
                .isEqualTo(Printed.money(rows.get(rows.size() - 1).get(1)));
    }
}
