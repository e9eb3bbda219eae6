package eu.ownfunds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.backstop.Status;
import eu.ownfunds.facts.capital.Capital;
import eu.ownfunds.facts.capital.CapitalItem;
import eu.ownfunds.facts.exposures.Protection;
import eu.ownfunds.facts.exposures.ProtectionKind;
import eu.ownfunds.facts.holdings.Holding;
import eu.ownfunds.facts.holdings.Relation;
import eu.ownfunds.results.Assessment;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Summary;
import eu.ownfunds.results.Traced;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The facade as an integrator meets it. */
class FacadeTest {
    @Test
    void givesTypedResults() {
        Input input = Input.of(
                Fixtures.loan("007").specificAdjustments(Money.of(100)).build(),
                Capital.of(CapitalItem.RETAINED_EARNINGS, Money.of(5000)));
        Assessment result = Fixtures.ENGINE.assess(input, Fixtures.DATE);
        ExposureResult loan = result.exposure("007").orElseThrow();
        assertThat(loan.year()).contains(3);
        assertThat(loan.shortfall()).contains(Money.of(250)); // 35% of 1000, less 100
        assertThat(loan.paragraphs()).containsExactly("CRR 47c(2)(a)");
        assertThat(result.summary().ownFunds().orElseThrow().cet1()).isEqualTo(Money.of(4750));
        assertThat(result.summary().ownFunds().orElseThrow().cet1Ratio()).isEmpty();
    }

    @Test
    void aDeductionKnowsItsRuleAndTheRowsBehindIt() throws IOException {
        Assessment result = Fixtures.ENGINE.assess(Input.read(Fixtures.EXAMPLE_BANK));
        Deduction deduction = result.deductions().stream()
                .filter(each -> each.subject().equals("L-003"))
                .findFirst()
                .orElseThrow();
        assertThat(deduction.article()).isEqualTo("CRR 36(1)(m)");
        assertThat(Files.readAllLines(Fixtures.RULES.resolve(deduction.rule().file()))
                        .get(deduction.rule().line() - 1))
                .contains(deduction.rule().name());
        assertThat(deduction.trace().rows())
                .extracting(row -> row.origin().toString())
                .containsExactlyInAnyOrder(
                        Fixtures.EXAMPLE_BANK.resolve("exposures.csv") + ", row 4",
                        Fixtures.EXAMPLE_BANK.resolve("protection.csv") + ", row 2");
        assertThat(deduction.trace().steps())
                .flatMap(step -> step.rule().stream().map(RuleSource::article).toList())
                .contains("CRR 47c(3)(b)", "CRR 47c(2)(b)", "CRR 47a(2)");
    }

    @Test
    void aTotalKnowsEveryRowThatWentIntoIt() {
        Input input = Input.of(
                Capital.of(CapitalItem.RETAINED_EARNINGS, Money.of(5000)),
                Capital.of(CapitalItem.GOODWILL, Money.of(10)),
                Holding.builder()
                        .holdingId("H")
                        .tier(Tier.CET1)
                        .relation(Relation.SIGNIFICANT)
                        .amount(Money.of(900))
                        .build());
        Figure cet1 =
                Fixtures.ENGINE.assess(input, Fixtures.DATE).figure("cet1").orElseThrow();
        assertThat(cet1.trace().rows()).extracting(Row::subject).contains("retained_earnings", "goodwill", "H");
    }

    @Test
    void aPulledExposureKnowsTheArrearsThatPulledIt() {
        Input input = Input.of(
                Fixtures.loan("late")
                        .npeDate(null)
                        .obligorId("O")
                        .daysPastDue(91)
                        .build(),
                Fixtures.loan("pulled").npeDate(null).obligorId("O").build());
        ExposureResult pulled =
                Fixtures.ENGINE.assess(input, Fixtures.DATE).exposure("pulled").orElseThrow();
        assertThat(pulled.trace().rows()).extracting(Row::subject).containsExactlyInAnyOrder("late", "pulled");
    }

    @Test
    void everyResultHasARuleAndFacts() {
        Assessment result = Fixtures.ENGINE.assess(Input.read(Fixtures.EXAMPLE_BANK));
        assertThat(Stream.<List<? extends Traced>>of(
                                result.findings(), result.deductions(), result.figures(), result.exposures())
                        .<Traced>flatMap(List::stream))
                .isNotEmpty()
                .allSatisfy(each -> {
                    assertThat(each.article()).matches("(CRR|RTS|CRD) \\d.*");
                    assertThat(each.trace().because()).isNotEmpty();
                });
    }

    @Test
    void rowsBuiltInJavaAreCheckedLikeFiles() {
        InputException refused = catchThrowableOfType(
                InputException.class,
                () -> Input.of(
                        Fixtures.loan("A").build(),
                        Fixtures.loan("A").grossAmount(Money.of(-1)).build(),
                        Fixtures.loan("B").writtenOff(Money.of("1e999999")).build(),
                        Protection.builder()
                                .exposureId("Z")
                                .kind(ProtectionKind.OTHER_FUNDED)
                                .amount(Money.of(1))
                                .build()));
        assertThat(refused.faults())
                .extracting(fault -> fault.origin() + " " + fault.column())
                .containsExactlyInAnyOrder(
                        "exposures, row 2 gross_amount",
                        "exposures, row 2 exposure_id",
                        "exposures, row 3 written_off",
                        "protection, row 1 exposure_id");
    }

    @Test
    void neverAssumesTodaysDate() {
        assertThatThrownBy(
                        () -> Fixtures.ENGINE.assess(Input.of(Fixtures.loan("A").build())))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no reporting date");
    }

    @Test
    void oneEngineServesManyThreadsAndDates() throws InterruptedException, ExecutionException {
        Input input = Input.of(RandomReturn.rows(3, 200));
        List<LocalDate> dates = IntStream.range(0, 16)
                .mapToObj(index -> LocalDate.of(2024 + index % 4, 6, 30))
                .toList();
        OwnFunds shared = OwnFunds.create();
        ExecutorService pool = Executors.newFixedThreadPool(8);
        try {
            List<Future<Summary>> results = dates.stream()
                    .map(date -> pool.submit(() -> shared.assess(input, date).summary()))
                    .toList();
            for (int index = 0; index < dates.size(); index++) {
                assertThat(results.get(index).get())
                        .isEqualTo(
                                Fixtures.ENGINE.assess(input, dates.get(index)).summary());
            }
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void anObligorLargerThanABatchStaysWhole() {
        List<Row> rows = new ArrayList<>();
        IntStream.range(0, 1000)
                .forEach(index -> rows.add(Fixtures.loan("E" + index)
                        .npeDate(null)
                        .obligorId(index % 2 == 0 ? "big" : null)
                        .daysPastDue(index < 202 && index % 2 == 0 ? 91 : 0)
                        .build()));
        Summary summary = Fixtures.ENGINE.assess(Input.of(rows), Fixtures.DATE).summary();
        assertThat(summary.exposures())
                .containsEntry(Status.NON_PERFORMING, 500L)
                .containsEntry(Status.PERFORMING, 500L); // 101 of 500 is above 20%
    }
}
