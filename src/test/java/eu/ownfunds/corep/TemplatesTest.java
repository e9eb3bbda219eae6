package eu.ownfunds.corep;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Severity;
import eu.ownfunds.results.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cells worked out from the law, for small returns. */
class TemplatesTest {
    @TempDir
    Path folder;

    private Summary run(OwnFunds engine, String date, String yaml) {
        return engine.assessInto(
                folder.resolve("out"),
                Input.read(Fixtures.write(folder.resolve("in.yaml"), yaml)),
                LocalDate.parse(date));
    }

    private void run(String date, String yaml) {
        run(Fixtures.ENGINE, date, yaml);
        assertThat(folder.resolve("out/findings.csv")).content().doesNotContain(",EBA ");
    }

    private Stream<String> lines(String template) throws IOException {
        return Files.readAllLines(folder.resolve("out/corep/C_" + template + ".csv")).stream()
                .skip(1);
    }

    /** The cells of the years that are not zero. */
    private List<String> byYear(String template) throws IOException {
        return lines(template)
                .filter(line -> !line.endsWith(",0.00") && !line.contains(",0110,"))
                .toList();
    }

    private List<String> rows(String template) throws IOException {
        return lines(template)
                .map(line -> line.replace(",0010,", " ").replace(".00", ""))
                .toList();
    }

    private static List<String> cells(String text) {
        return List.of(text.strip().split("\\s+"));
    }

    @Test
    void aSmallBook() throws IOException {
        // A: year 5, forborne in year 4. Property 600 holds 25%, and is in C 35.03; unsecured 400 takes 100%.
        // B: year 3, forborne in year 2. Unsecured 200 holds 0%, in C 35.03; other protection 300 is not yet due.
        // C: year 11. Export credit 100 takes 0%, a public guarantee 250 takes 100%, and so does unsecured 150.
        // D: year 8, forborne in year 3, long ago. Other protection 70 takes 100%, and stays in C 35.03.
        // E is exempt, and F performs.
        run("2030-12-31", """
                exposures:
                  - {exposure_id: A, origination_date: 2020-01-01, gross_amount: 1000, npe_date: 2026-06-30, forbearance_date: 2030-01-15, specific_adjustments: 100, additional_value_adjustments: 20}
                  - {exposure_id: B, origination_date: 2020-01-01, gross_amount: 500, npe_date: 2028-06-30, forbearance_date: 2029-12-01, other_reductions: 40}
                  - {exposure_id: C, origination_date: 2020-01-01, gross_amount: 50, written_off: 420, purchase_discount: 30, npe_date: 2020-06-30}
                  - {exposure_id: D, origination_date: 2020-01-01, gross_amount: 70, npe_date: 2023-06-30, forbearance_date: 2025-12-01, irb_shortfall: 5}
                  - {exposure_id: E, origination_date: 2018-01-01, gross_amount: 9000, npe_date: 2023-06-30}
                  - {exposure_id: F, origination_date: 2020-01-01, gross_amount: 9000}
                protection:
                  - {exposure_id: A, kind: immovable_property, amount: 600}
                  - {exposure_id: B, kind: other_funded, amount: 300}
                  - {exposure_id: C, kind: export_credit_agency, amount: 100}
                  - {exposure_id: C, kind: public_guarantee, amount: 250}
                  - {exposure_id: D, kind: other_unfunded, amount: 99}
                """);
        assertThat(byYear("35.01")).isEqualTo(cells("""
                0010,0050,430.00 0010,0080,65.00
                0020,0050,550.00 0020,0080,70.00 0020,0100,400.00
                0030,0050,400.00 0030,0100,150.00
                0040,0050,150.00 0040,0080,70.00 0040,0100,250.00
                0050,0030,500.00 0050,0050,1000.00 0050,0080,70.00 0050,0100,500.00
                0060,0030,200.00 0060,0050,400.00 0060,0100,150.00
                0070,0030,300.00 0070,0050,600.00 0070,0080,70.00 0070,0100,350.00
                0080,0050,120.00 0080,0080,5.00 0080,0100,400.00
                0090,0030,40.00 0090,0050,120.00 0090,0080,5.00 0090,0100,450.00
                0100,0050,100.00 0110,0050,20.00 0120,0030,40.00 0130,0080,5.00 0140,0100,30.00 0150,0100,420.00"""));
        assertThat(byYear("35.02")).isEqualTo(cells("""
                0010,0050,400.00 0010,0100,400.00 0020,0050,400.00 0020,0100,150.00 0045,0100,250.00
                0060,0030,300.00 0060,0050,400.00 0060,0100,500.00 0070,0050,400.00 0070,0100,150.00
                0090,0030,300.00 0110,0100,250.00 0120,0100,100.00"""));
        assertThat(byYear("35.03")).isEqualTo(cells("""
                0010,0050,150.00 0010,0080,70.00 0030,0050,150.00 0040,0080,70.00
                0050,0030,200.00 0050,0050,600.00 0050,0080,70.00 0060,0030,200.00
                0070,0050,600.00 0090,0050,600.00 0120,0080,70.00 0130,0080,70.00"""));
        assertThat(folder.resolve("out/corep/C_01.00.csv")).doesNotExist();
    }

    @Test
    void aRoundedMinimumIsSharedAmongItsParts() throws IOException {
        // In year 5 each part needs 35% of 0.10, which is 0.035; the exposure needs 0.07, not twice 0.04.
        run("2025-12-31", """
                exposures: [{exposure_id: A, origination_date: 2020-01-01, gross_amount: 0.20, npe_date: 2021-06-30}]
                protection:
                  - {exposure_id: A, kind: immovable_property, amount: 0.10}
                  - {exposure_id: A, kind: other_funded, amount: 0.10}
                """);
        assertThat(byYear("35.02")).contains("0010,0050,0.07", "0030,0050,0.04", "0040,0050,0.03");
    }

    @Test
    void aRelievedExposureIsLeftOutAndNamed() throws IOException {
        run("2025-12-31", """
                debt_restructurer: {notified: yes, main_activity: yes, met_at_every_level: yes, total_assets: 10000, own_loans: 1000,
                  refinancing_loans: 100, net_stable_funding_ratio: 150%, sight_deposits: 100, total_liabilities: 8000}
                exposures:
                  - {exposure_id: A, origination_date: 2020-01-01, gross_amount: 1000, npe_date: 2022-06-30}
                  - {exposure_id: B, origination_date: 2020-01-01, gross_amount: 300, npe_date: 2022-06-30, purchased: yes}
                """);
        assertThat(byYear("35.01")).contains("0010,0040,1000.00", "0020,0040,1000.00", "0050,0040,1000.00");
        assertThat(folder.resolve("out/corep/README.txt"))
                .content()
                .contains("shortfall: 1, with a minimum coverage of 300.00");
    }

    @Test
    void deductionsAreNegativeAndAnExcessPassesUp() throws IOException {
        run("2025-12-31", """
                capital: {cet1_instruments: 1000, current_year_loss: 30, goodwill: 11, other_intangibles: 12, cash_flow_hedge_reserve: -7,
                  gain_on_sale: 3, npe_insufficient_coverage: 13, free_deliveries_1250: 2, ciu_exposures_1250: 1, other_cet1: -5,
                  at1_instruments: 20, t2_instruments: 10, other_t2: 4}
                holdings:
                  - {holding_id: OWN, tier: t2, relation: own, amount: 6}
                  - {holding_id: BIG, tier: t2, relation: significant, amount: 50}
                """);
        // Tier 2 is 42 short, of which AT1 takes 20.
        assertThat(rows("01.00"))
                .containsExactly(
                        "0010 908",
                        "0015 908",
                        "0020 908",
                        "0030 1000",
                        "0130 -30",
                        "0150 -30",
                        "0250 4",
                        "0260 -3",
                        "0270 7",
                        "0300 -11",
                        "0340 -12",
                        "0440 -22",
                        "0470 -2",
                        "0513 -13",
                        "0529 -6",
                        "0530 0",
                        "0540 20",
                        "0720 -42",
                        "0740 22",
                        "0750 0",
                        "0760 4",
                        "0800 -6",
                        "0810 -6",
                        "0950 -50",
                        "0970 42",
                        "0978 4");
        assertThat(folder.resolve("out/corep/C_35.01.csv")).doesNotExist();
        assertThat(folder.resolve("out/corep/C_03.00.csv")).doesNotExist();
    }

    @Test
    void theTwoThresholdsHaveTheirOwnRows() throws IOException {
        run("2025-12-31", """
                capital: {retained_earnings: 1000}
                holdings: [{holding_id: H, tier: cet1, relation: significant, amount: 150}]
                deferred_tax: [{taxable_entity: T, temporary: 130}]
                """);
        // Each keeps 100 under the first threshold. Together they keep 17.65% of 720, which is 127.08, of those 200.
        assertThat(rows("01.00")).contains("0490 -30", "0500 -50", "0510 -72.92", "0511 -36.46", "0512 -36.46");
        assertThat(rows("04.00"))
                .containsExactly(
                        "0030 0",
                        "0040 130",
                        "0080 0",
                        "0090 0",
                        "0096 63.54",
                        "0200 100",
                        "0210 127.08",
                        "0440 150",
                        "0504 63.54");
    }

    @Test
    void detailFindsItsRows() throws IOException {
        run("2025-12-31", """
                institution: {total_risk_exposure: 10000}
                buffers: {pillar2_rate: 2%}
                credit_risk: {general_adjustments: 200, standardised_risk_weighted: 8000.37}
                instruments:
                  - {instrument_id: S, tier: cet1, amount: 700, share_premium: 300}
                  - {instrument_id: T, tier: t2, amount: 1826, share_premium: 913, issue_date: 2016-01-01, maturity_date: 2026-04-10}
                intangibles: [{asset_id: G, kind: goodwill, amount: 9}, {asset_id: B, amount: 4}]
                own_credit: [{liability_id: D, gain: 5, derivative: yes}]
                holdings: [{holding_id: H, tier: cet1, relation: own, amount: 8, product: total_return_swap}]
                """);
        // T has 100 of 1826 days left.
        assertThat(rows("01.00"))
                .contains(
                        "0030 992",
                        "0040 700",
                        "0060 300",
                        "0091 -8",
                        "0285 -5",
                        "0300 -9",
                        "0340 -4",
                        "0771 100",
                        "0791 50",
                        "0920 100");
        assertThat(rows("03.00"))
                .contains("0010 0.0974", "0020 524", "0130 0.1", "0140 0.05625", "0160 0.125", "0220 224");
        assertThat(rows("04.00")).contains("0170 200", "0180 8000.37", "0740 250", "0750 250");
    }

    @Test
    void anEditedWindowMovesAPartBetweenTheTemplates() throws IOException {
        String book = """
                exposures: [{exposure_id: A, origination_date: 2020-01-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2023-01-01}]
                """;
        run("2025-12-31", book);
        assertThat(byYear("35.03")).isEmpty();
        Path rules = Fixtures.editedRules(
                folder.resolve("rules"), "crr/art-047c.drl", "FirstMeasure(year == 2", "FirstMeasure(year == 3");
        run(OwnFunds.builder().rules(rules).build(), "2025-12-31", book);
        assertThat(byYear("35.02")).isEmpty();
        assertThat(byYear("35.03")).contains("0020,0060,1000.00", "0060,0060,1000.00");
    }

    @Test
    void anAmountInAClosedCellIsAFindingOnEveryRun() throws IOException {
        Path rules = Fixtures.editedRules(
                folder.resolve("rules"), "crr/art-047c.drl", "Rate.of(\"0%\")", "Rate.of(\"10%\")");
        OwnFunds engine = OwnFunds.builder().rules(rules).build();
        Summary summary = run(engine, "2025-12-31", """
                exposures: [{exposure_id: A, origination_date: 2020-01-01, gross_amount: 1000, npe_date: 2024-06-30}]
                """);
        assertThat(lines("35.01")).contains("0010,0110,100.00").noneMatch(line -> line.startsWith("0010,0020"));
        assertThat(folder.resolve("out/findings.csv"))
                .content()
                .contains(
                        "warning,EBA v09646_m,",
                        "row 0010: c0110 = c0030-0100 has 100.00 on the left and 0.00 on the right")
                .contains("closed in C 35.01", "100.00 in r0010 c0020");

        List<String> heard = new ArrayList<>();
        Summary streamed = engine.assess(Input.read(folder.resolve("in.yaml")), Fixtures.DATE, new ResultListener() {
            @Override
            public void onFinding(Finding finding) {
                heard.add(finding.article());
            }

            @Override
            public void onRuleFired(RuleSource rule) {
                heard.add("fired");
            }
        });
        assertThat(streamed).isEqualTo(summary);
        assertThat(heard).contains("EBA v09646_m").endsWith("fired");
        assertThat(summary.findings()).containsEntry(Severity.WARNING, (long) heard.indexOf("fired"));
    }
}
