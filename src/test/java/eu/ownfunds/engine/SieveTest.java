package eu.ownfunds.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.Fixtures;
import eu.ownfunds.dataset.Intake;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.capital.Capital;
import eu.ownfunds.facts.capital.CapitalItem;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.exposures.Forbearance;
import eu.ownfunds.facts.exposures.Protection;
import eu.ownfunds.facts.exposures.ProtectionKind;
import eu.ownfunds.output.ResultCollector;
import eu.ownfunds.results.Assessment;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Traced;
import eu.ownfunds.rules.RuleFolder;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A large book, whose plain obligors meet a narrow network, comes out as it does in pieces too small for that. */
class SieveTest {
    private static final int OBLIGORS = 6000;
    private static final int OBLIGORS_IN_A_PIECE = 1500;
    private static final List<List<Row>> BOOK = book();
    private static final RuleSet LAW = RuleSet.load(RuleFolder.bundled(), line -> {});

    @TempDir
    Path scratch;

    private static List<List<Row>> book() {
        Random random = new Random(47);
        List<List<Row>> obligors = new ArrayList<>();
        for (int obligor = 0; obligor < OBLIGORS; obligor++) {
            List<Row> rows = new ArrayList<>();
            for (int left = 1 + random.nextInt(2); left > 0; left--) {
                addExposure("L" + obligor + "-" + left, "O" + obligor, random, rows);
            }
            obligors.add(rows);
        }
        return obligors;
    }

    private static void addExposure(String id, String obligor, Random random, List<Row> rows) {
        LocalDate trouble = Fixtures.DATE.minusDays(random.nextInt(2000));
        Exposure.Builder loan = Exposure.builder()
                .exposureId(id)
                .obligorId(random.nextInt(10) == 0 ? null : obligor)
                .originationDate(trouble.minusDays(random.nextInt(900) - 20))
                .grossAmount(Money.of(1000 + random.nextInt(9000)))
                .specificAdjustments(Money.of(random.nextInt(300)));
        switch (random.nextInt(70)) {
            case 0 -> loan.npeDate(trouble);
            case 1 -> loan.daysPastDue(random.nextInt(900));
            case 2 -> loan.defaulted(true);
            case 3 -> loan.impaired(true);
            case 4 -> loan.tradingBook(true);
            case 5 -> loan.npeDate(trouble).cureDate(trouble.plusDays(random.nextInt(600)));
            case 6 -> loan.npeDate(trouble).forbearanceDate(trouble.plusDays(random.nextInt(900)));
            case 7 -> loan.unconditionallyCancellable(true);
            default -> loan.retail(random.nextBoolean());
        }
        rows.add(loan.build());
        if (random.nextBoolean()) {
            rows.add(Protection.builder()
                    .exposureId(id)
                    .kind(ProtectionKind.values()[random.nextInt(ProtectionKind.values().length)])
                    .amount(Money.of(random.nextInt(9000)))
                    .build());
        }
        if (random.nextInt(50) == 0) {
            rows.add(Forbearance.builder().exposureId(id).grantedDate(trouble).build());
        }
    }

    /** Assesses, and checks whether the sieve was at work. */
    private static Assessment assess(RuleSet rules, List<Row> rows, boolean sieved) {
        ResultCollector results = new ResultCollector();
        Run run = new Run(rules, Fixtures.DATE, 4, results);
        Assessment result = results.with(run.assess(Intake.ofRows(rows)));
        assertThat(run.batchesSieved() > 0).as("whether the sieve was used").isEqualTo(sieved);
        return result;
    }

    private static List<Row> rowsOf(List<List<Row>> obligors) {
        return obligors.stream().flatMap(List::stream).toList();
    }

    /** Every result about an exposure or an obligor, with the rules behind it. */
    private static List<String> lines(Assessment result) {
        return Stream.<List<? extends Traced>>of(
                        result.exposures(), result.deductions(), result.findings(), result.figures())
                .flatMap(List::stream)
                .filter(each -> !each.subject().isEmpty())
                .map(each -> each + " by "
                        + each.trace().steps().stream()
                                .flatMap(step -> step.rule().stream())
                                .map(RuleSource::name)
                                .sorted()
                                .toList())
                .toList();
    }

    private static Assessment assertSameInPieces(RuleSet engine) {
        List<String> inPieces = new ArrayList<>();
        for (int first = 0; first < OBLIGORS; first += OBLIGORS_IN_A_PIECE) {
            inPieces.addAll(lines(assess(engine, rowsOf(BOOK.subList(first, first + OBLIGORS_IN_A_PIECE)), false)));
        }
        Assessment whole = assess(engine, rowsOf(BOOK), true);
        assertThat(lines(whole).stream().sorted().toList())
                .isEqualTo(inPieces.stream().sorted().toList());
        return whole;
    }

    private RuleSet withHouseRules(String rules) {
        Fixtures.write(scratch.resolve("policy/house.drl"), rules);
        return RuleSet.load(RuleFolder.bundled().withPolicy(scratch.resolve("policy")), line -> {});
    }

    @Test
    void theLawGivesTheSameResultsAndTraces() {
        assertThat(assertSameInPieces(LAW).deductions()).hasSizeGreaterThan(50);
    }

    @Test
    void houseRulesSeeThePerformingExposuresThatNoSampleHolds() {
        Assessment result = assertSameInPieces(withHouseRules("""
                rule "one loan" @cites("Policy 1") @from("2020-01-01")
                when
                    $o : Outcome(exposureId == "L17-1")
                then
                    insert(Finding.info("the one").about($o));
                end

                rule "a sliver of protection" @cites("Policy 2") @from("2020-01-01")
                when
                    $o : Outcome(status == Status.PERFORMING, $id : exposureId)
                    Protection(exposureId == $id, amount < Money.of(20))
                then
                    insert(Finding.info("sliver").about($o));
                end

                rule "large and unprotected" @cites("Policy 3") @from("2020-01-01") @stage("shortfall")
                when
                    $e : Exposure(grossAmount > Money.of(9950), $id : exposureId)
                    not Protection(exposureId == $id)
                    not NonPerforming(exposureId == $id)
                then
                    insert(Finding.info("bare").about($e));
                end
                """));
        assertThat(result.findings()).extracting(Finding::message).contains("the one", "sliver", "bare");
    }

    @Test
    void aRuleThatFiresOnEveryExposureSeesEachOnce() {
        Assessment result = assertSameInPieces(withHouseRules("""
                rule "each" @cites("Policy 1") @from("2020-01-01")
                when
                    $e : Exposure()
                then
                    insert($e);
                    insert(Figure.of("half", $e.grossAmount().times(Rate.of("50%"))).about($e));
                end
                """));
        assertThat(result.figures())
                .filteredOn(figure -> figure.name().equals("half"))
                .hasSameSizeAs(result.exposures());
    }

    @Test
    void aRuleThatFailsOnOnePerformingExposureStopsTheRun() {
        RuleSet engine = withHouseRules("""
                rule "fails" @cites("Policy 1") @from("2020-01-01")
                when
                    $e : Exposure(exposureId == "L5000-1")
                then
                    insert(Figure.of("share", $e.grossAmount().over($e.writtenOff())).about($e));
                end
                """);
        assertThatThrownBy(() -> assess(engine, rowsOf(BOOK), true))
                .isInstanceOf(RulesException.class)
                .hasMessageContaining("the rule \"fails\" failed")
                .hasMessageContaining("division by zero");
    }

    @Test
    void theFirstPassAddsUpTheExpectedLossOfEveryExposure() {
        // 8,000 defaulted or performing loans of expected loss 1: one in 40 is defaulted, so its pool is 200.
        // An IRB shortfall of 1,000 gives each defaulted loan 1,000 x 1 / 200 = 5.
        List<Row> rows = new ArrayList<>(List.of(Capital.of(CapitalItem.IRB_SHORTFALL, Money.of(1000))));
        for (int index = 0; index < 8000; index++) {
            rows.add(Fixtures.loan("L" + index)
                    .npeDate(null)
                    .defaulted(index % 40 == 0)
                    .expectedLoss(Money.of(1))
                    .build());
        }
        assertThat(assess(LAW, rows, true).figures())
                .filteredOn(figure -> figure.name().equals("irb_shortfall_share"))
                .hasSize(200)
                .allMatch(figure -> figure.amount().equals(Money.of(5)));
    }
}
