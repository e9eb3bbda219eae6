package eu.ownfunds.explain;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import eu.ownfunds.arithmetic.Recorder;
import eu.ownfunds.arithmetic.Worked;
import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.dataset.Intake;
import eu.ownfunds.engine.compile.RuleCache;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.input.InputFiles;
import eu.ownfunds.results.Explanation;
import eu.ownfunds.results.Explanation.Extent;
import eu.ownfunds.results.Explanation.Step;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainerTest {
    private static String text(RuleSet rules, Dataset input, String id, Extent extent) {
        return String.join(
                "\n",
                Explainer.explain(rules, input, Fixtures.DATE, id, extent, 2).lines(List.of("in")));
    }

    private static String text(Dataset input, String id) {
        return text(Books.LAW, input, id, Extent.USUAL);
    }

    private static Stream<Step> all(List<Step> steps) {
        return steps.stream().flatMap(step -> Stream.concat(Stream.of(step), all(step.because())));
    }

    @Test
    void anExposureGoesFromItsDeductionDownToItsRow() {
        Dataset input = Intake.ofRows(
                List.of(Fixtures.loan("L1").specificAdjustments(Money.of(100)).build()));
        assertThat(text(input, "L1"))
                .containsSubsequence(
                        "250.00 comes off CET1 for L1", "350.00 - 100.00 = 250.00", "1,000.00 x 35% = 350.00")
                .containsPattern("CRR 47c\\(2\\)\\(a\\): .*\\(crr/art-047c.drl:\\d+\\)")
                .containsOnlyOnce("gross_amount 1,000.00")
                .doesNotContain("written_off", "trading_book");
    }

    @Test
    void aDeclaredFactIsExplainedByItsFields() {
        String own = """
                declare WatchedLoan  loan : Exposure  reserve : Money  end
                rule "watch" @cites("CRR 3") @from("2014-01-01") when $e : Exposure()
                then insert(new WatchedLoan($e, $e.grossAmount().times(Rate.of("7%")))); end
                rule "show" @cites("CRR 3") @from("2014-01-01") when $w : WatchedLoan()
                then insert(Finding.info("Reserve {$w.reserve}.").about($w)); end
                """;
        RuleSet rules = Books.LAW.changedTo(Books.LAW.folder().withText("own.drl", own), RuleCache.standard());
        assertThat(text(rules, Books.loans(1), "L1", Extent.USUAL))
                .containsSubsequence("Watched loan (L1): reserve 70.00", "1,000.00 x 7% = 70.00");
    }

    @Test
    void theArithmeticFollowsAnEditedRule() {
        RuleSet edited = Books.edited(Books.BACKSTOP, "Rate.of(\"35%\")", "Rate.of(\"35%\").plus(Rate.of(\"5%\"))");
        assertThat(text(edited, Books.loans(1), "L1", Extent.USUAL))
                .contains("35% + 5% = 40%", "1,000.00 x 40% = 400.00");
    }

    @Test
    void theArithmeticIsRecordedOnEveryThreadOfALargeBook() {
        assertThat(text(Books.loans(600), "L500")).contains("500,000.00 x 35% = 175,000.00");
    }

    @Test
    void nothingIsRecordedOutsideAnExplanation() {
        assertThat(Recorder.during(() -> Money.of(1).times(Rate.ONE)))
                .isInstanceOf(Worked.class)
                .isEqualTo(Money.of(1));
        assertThat(Money.of(1).times(Rate.ONE)).isNotInstanceOf(Worked.class);
    }

    @Test
    void aLongSumLetsGoOfItsEarlyTerms() {
        Money sum = Recorder.during(
                () -> Stream.generate(() -> Money.of(1)).limit(1000).reduce(Money.ZERO, Money::plus));
        assertThat(((Worked) sum).operation().terms()).isEqualTo(1000);
        assertThat(((Worked) sum).operation().left()).isEqualTo(Money.of(999)).isNotInstanceOf(Worked.class);
    }

    @Test
    void cet1LeadsToTheLargestExposuresAndAccountsForTheRest() {
        // 35% of 1,000 x (1 + ... + 600) is 63,105,000; the five largest make 1,046,500 of it.
        assertThat(text(Books.loans(600), "cet1"))
                .contains(
                        "1,000,000,000.00 - 63,105,000.00 = 936,895,000.00", "595 more exposures, 62,058,500.00 in all")
                .containsSubsequence("for L600", "for L599", "for L596", "explain in L596")
                .doesNotContain("L595");
    }

    @Test
    void depthAndWidthSayWhatTheyCut() {
        assertThat(text(Books.LAW, Books.loans(20), "cet1", new Extent(OptionalInt.of(1), 5)))
                .contains("--depth")
                .doesNotContain("L20");
        assertThat(text(Books.LAW, Books.loans(20), "cet1", new Extent(OptionalInt.of(30), 20)))
                .contains("1,000.00 x 35% = 350.00")
                .doesNotContain("--depth", "--width");
    }

    @Test
    void anObligorIsExplainedByItsExposures() {
        Dataset input =
                Intake.ofRows(List.of(Fixtures.loan("L1").obligorId("ACME").build()));
        assertThat(text(input, "ACME")).contains("L1 is non-performing, with a shortfall of 350.00");
    }

    @Test
    void aHoldingShowsItsThresholdAndItsShare() {
        assertThat(text(InputFiles.read(Fixtures.EXAMPLE_BANK), "H-CLEARING"))
                .contains("its share of", " x 10% = ", "holdings.csv, row 3: holding_id H-CLEARING");
    }

    @ParameterizedTest
    @ValueSource(strings = {"example-bank", "example-group", "example-investment-firm"})
    void everyIdOfAnExampleReadsAsWordsAndShowsEachStepOnce(String example) {
        Dataset input = InputFiles.read(Path.of("testdata", example));
        LocalDate date = Objects.requireNonNull(input.institution().reportingDate());
        List<String> ids = Stream.concat(
                        Stream.of("cet1", "total"), input.rows().stream().map(Row::subject))
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
        assertThat(ids).hasSizeGreaterThan(2).allSatisfy(id -> {
            Explanation explanation = Explainer.explain(Books.LAW, input, date, id, Extent.USUAL, 2);
            List<Step> steps = all(explanation.steps()).toList();
            assertThat(steps)
                    .extracting(Step::number)
                    .isEqualTo(IntStream.rangeClosed(1, steps.size()).boxed().toList());
            assertThat(steps)
                    .allSatisfy(step ->
                            assertThat(step.text()).doesNotContainPattern("\\w[\\[{=]|@\\p{XDigit}+|\\bnull\\b"));
            assertThat(explanation.lines(List.of("in"))).as(id).hasSizeLessThan(300);
        });
    }
}
