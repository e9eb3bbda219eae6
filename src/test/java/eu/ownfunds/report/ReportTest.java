package eu.ownfunds.report;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.buffers.Buffers;
import eu.ownfunds.facts.capital.Capital;
import eu.ownfunds.facts.capital.CapitalItem;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.overheads.Overheads;
import eu.ownfunds.output.PageText;
import eu.ownfunds.results.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the report says, and what it leaves out. */
class ReportTest {
    private static Printed bank(String cet1, Row... more) {
        List<Row> rows = new ArrayList<>(List.of(more));
        rows.add(Institution.builder().totalRiskExposure(Money.of(1_000_000)).build());
        rows.add(Capital.of(CapitalItem.RETAINED_EARNINGS, Money.of(cet1)));
        return Printed.of(rows.toArray(Row[]::new));
    }

    @Test
    void theRatiosStandBesideTheMinimumPillar2AndTheBuffers() {
        // Pillar 2 is 1.5%, of which 56.25% is CET1 and 75% Tier 1. The buffers are 2.5% and 0.75%, of 600 million.
        assertThat(Printed.of(Path.of("testdata", "example-cooperative")).table("ratios"))
                .containsExactly(
                        List.of("CET1 ratio", "15.07%", "4.50%", "0.84%", "3.25%", "8.59%", "+38,857,500.00 Met"),
                        List.of("Tier 1 ratio", "15.07%", "6.00%", "1.13%", "3.25%", "10.38%", "+28,170,000.00 Met"),
                        List.of(
                                "Total capital ratio",
                                "15.49%",
                                "8.00%",
                                "1.50%",
                                "3.25%",
                                "12.75%",
                                "+16,420,000.00 Met"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "125000    | Capital meets the requirements and buffers tested.",
                "124999.99 | Capital does not meet the combined buffer.",
                "100000    | Capital does not meet the combined buffer.",
                "99999.99  | Capital meets neither Pillar 2 nor the combined buffer.",
                "79999.99  | Capital is below the minimum for the total capital ratio.",
                "-1        | Capital is below the minimum for the CET1 ratio, the Tier 1 ratio and the total capital ratio."
            })
    void theVerdictTurnsAtEachRequirement(String cet1, String verdict) {
        assertThat(bank(cet1, Buffers.builder().pillar2Rate(Rate.of("2%")).build())
                        .verdict())
                .isEqualTo(verdict);
    }

    @Test
    void aBufferOfZeroIsNotCalledMissed() {
        Buffers exempt = Buffers.builder()
                .conservationRate(Rate.ZERO)
                .pillar2Rate(Rate.of("2%"))
                .build();

        assertThat(bank("99999.99", exempt).verdict()).isEqualTo("Capital does not meet Pillar 2.");
        assertThat(bank("100000", exempt).section("headline")).contains("The combined buffer is zero.");
    }

    @Test
    void aNearMissIsNotRoundedIntoAPass() {
        assertThat(bank("79999.99").table("ratios"))
                .contains(List.of("Total capital ratio", "7.999999%", "8.000000%", "−0.01 Below the minimum"));
    }

    @Test
    void theHeadlineSaysWhatWasNotTested() {
        assertThat(bank("80000").section("headline"))
                .startsWith("Capital meets the minimum requirements tested.")
                .contains("Pillar 2 and the buffers are not tested.");
        assertThat(Printed.of(Path.of("testdata", "example-group")).verdict())
                .endsWith("subject to unanswered conditions.");
    }

    @Test
    void theMinimumIsThatOfTheRules(@TempDir Path folder) throws IOException {
        Path rules = Fixtures.editedRules(folder, "crr/art-092.drl", "Rate.of(\"4.5%\")", "Rate.of(\"15%\")");
        Printed report = Printed.of(OwnFunds.builder().rules(rules).build(), Fixtures.EXAMPLE_BANK);

        assertThat(report.table("ratios"))
                .contains(
                        List.of("CET1 ratio", "14.67%", "15.00%", "−10,265,039.74 Below the minimum"),
                        List.of("Leverage ratio", "6.14%", "3.00%", "+257,599,586.93 Met"));
    }

    @Test
    void aRequirementThatIsSwitchedOffIsNotCalledMet(@TempDir Path policy) {
        Fixtures.write(policy.resolve("switched-off.txt"), "92(1)(a): the CET1 ratio must be at least 4.5%\n");

        assertThat(Printed.of(OwnFunds.builder().policy(policy).build(), Fixtures.EXAMPLE_BANK)
                        .table("ratios"))
                .contains(List.of("CET1 ratio", "14.67%", "Not tested"));
    }

    @Test
    void eachInstrumentHasAVerdictAndEachFindingItsCitation() {
        Printed report = Printed.of(Fixtures.EXAMPLE_BANK);

        assertThat(report.verdict()).endsWith("but 2 breaches need attention.");
        assertThat(report.section("headline"))
                .contains("EUR 14.6 million short of their minimum coverage, which is already deducted.");
        assertThat(report.section("instruments"))
                .contains("SHARES Counts in full CET1 260,000,000.00 260,000,000.00 It meets every condition tested.")
                .contains("AT1-STEP-UP Does not count AT1 20,000,000.00 0.00 AT1-STEP-UP steps up by 100 bps")
                .contains("T2-2018 Counts in part Tier 2 60,000,000.00 29,950,738.92 It is amortising, with 912 of")
                .contains("15 questions unanswered: absorbs_in_resolution, credit_sensitive");
        assertThat(report.section("unanswered")).endsWith("T2-2018 29,950,738.92 Total 29,950,738.92");
        for (Finding finding :
                Fixtures.ENGINE.assess(Input.read(Fixtures.EXAMPLE_BANK)).findings()) {
            assertThat(report.section("findings")).contains(finding.message() + " " + finding.article());
        }
        assertThat(report.html())
                .contains(report.summary().rulesSha256(), report.summary().inputSha256(), "not legal advice");
    }

    @Test
    void aLoansFindingIsNotChargedToAnInstrumentOfTheSameId() {
        Printed report = Printed.of(
                Fixtures.loan("X").specificAdjustments(Money.of(2000)).build(),
                Instrument.builder()
                        .instrumentId("X")
                        .tier(Tier.T2)
                        .amount(Money.of(5))
                        .build());

        assertThat(report.section("findings")).contains("more than its exposure value");
        assertThat(report.section("instruments"))
                .contains("X Counts, with open questions")
                .doesNotContain("exposure value");
        assertThat(report.section("unanswered")).endsWith("before deductions X 5.00 Total 5.00");
    }

    @Test
    void whatTheInputCannotSupportIsLeftOut() {
        Printed book = Printed.of(Fixtures.loan("L1").build());
        assertThat(book.sections()).containsExactly("headline", "backstop", "findings");
        assertThat(book.verdict())
                .isEqualTo("Non-performing exposures are EUR 350.00 short of their minimum coverage.");

        Printed capital = Printed.of(Capital.of(CapitalItem.RETAINED_EARNINGS, Money.of(1_250_000)));
        assertThat(capital.sections()).containsExactly("headline", "capital", "findings");
        assertThat(capital.verdict()).isEqualTo("Own funds are EUR 1.3 million; no requirement is tested.");

        Printed overheads =
                Printed.of(Overheads.builder().totalExpenses(Money.of(1000)).build());
        assertThat(overheads.sections()).containsExactly("headline", "requirements", "findings");
        assertThat(overheads.verdict()).isEqualTo("Fixed overheads require capital of EUR 250.00.");

        assertThat(Printed.of(Institution.builder().build()).sections()).containsExactly("headline", "findings");
    }

    @Test
    void anInvestmentFirmsOverheadsAreARequirement() {
        Printed report = bank(
                "100000", Overheads.builder().totalExpenses(Money.of(404_000)).build());

        assertThat(report.verdict()).isEqualTo("Capital is below the minimum for fixed overheads.");
        assertThat(report.table("Fixed overheads"))
                .contains(
                        List.of("Fixed overheads requirement", "101,000.00"),
                        List.of("Eligible capital above the requirement", "−1,000.00"));
    }

    @Test
    void usersTextStaysText() {
        String text = "</title><img src=x onerror='a'>\"{{front}}\u202e\u0007&amp;";
        Printed report = Printed.of(
                Institution.builder().name(text).lei(text).build(),
                Fixtures.loan(text).build(),
                Instrument.builder()
                        .instrumentId(text)
                        .tier(Tier.T2)
                        .amount(Money.of(5))
                        .build());

        assertThat(report.html()).doesNotContain("<img", "\u202e", "\u0007").containsOnlyOnce("</title>");
        for (String section : List.of("backstop", "instruments", "unanswered", "findings")) {
            assertThat(report.section(section)).contains("</title><img src=x onerror='a'>", "<U+0007>&amp;");
        }
        assertThat(PageText.escaped("a\ud800\u2066\udb40\udc01é😀"))
                .isEqualTo("a&lt;U+D800&gt;&lt;U+2066&gt;&lt;U+E0001&gt;é😀");
    }

    @Test
    void itIsOneFileWhoseLinksStayInside(@TempDir Path folder) throws IOException {
        Input input = Input.read(Fixtures.EXAMPLE_BANK);
        Report report = new Report(input.institution());
        report.write(Fixtures.ENGINE.assess(input, Fixtures.DATE, report), folder.resolve("report.html"));
        String html = Files.readString(folder.resolve("report.html"));

        assertThat(html.substring(0, 200)).startsWith("<!DOCTYPE html>").contains(Report.GENERATOR);
        assertThat(html).doesNotContain("<script", "<link", "src=", "url(", "@import", "://");
        assertThat(Printed.all("(?<=href=\")[^\"]*", html))
                .isNotEmpty()
                .allSatisfy(link -> assertThat(html).containsOnlyOnce(" id=\"" + link.substring(1) + "\""));
    }

    @Test
    void theBytesDependOnNeitherLocaleNorThreads() {
        String usual = Printed.of(Fixtures.EXAMPLE_BANK).html();
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(Printed.of(OwnFunds.builder().threads(3).build(), Fixtures.EXAMPLE_BANK)
                                .html())
                        .isEqualTo(usual);
            }
        } finally {
            Locale.setDefault(before);
        }
    }
}
