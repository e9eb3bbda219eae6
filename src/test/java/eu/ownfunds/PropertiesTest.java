package eu.ownfunds;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.backstop.Status;
import eu.ownfunds.facts.capital.Item;
import eu.ownfunds.results.Assessment;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Figure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold for every return, tried on seeded random ones. */
class PropertiesTest {
    private static final List<LocalDate> DATES = List.of(
            LocalDate.of(2020, 6, 26),
            LocalDate.of(2024, 12, 31),
            LocalDate.of(2025, 12, 31),
            LocalDate.of(2031, 2, 28));

    private static LocalDate date(int seed) {
        return DATES.get(seed % DATES.size());
    }

    private static Assessment assess(List<Row> rows, int seed) {
        return Fixtures.ENGINE.assess(Input.of(rows), date(seed));
    }

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void rowOrderChangesNoResult(int seed, @TempDir Path folder) throws IOException {
        List<Row> rows = RandomReturn.rows(seed, 500);
        Fixtures.ENGINE.assessInto(folder.resolve("a"), Input.of(rows), date(seed));
        Collections.shuffle(rows, new Random(seed));
        Fixtures.ENGINE.assessInto(folder.resolve("b"), Input.of(rows), date(seed));
        for (String file : List.of("summary.json", "exposures.csv", "deductions.csv", "findings.csv", "figures.csv")) {
            assertThat(sortedLines(folder.resolve("b").resolve(file)))
                    .isEqualTo(sortedLines(folder.resolve("a").resolve(file)));
        }
    }

    private static List<String> sortedLines(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> !line.contains("input_sha256"))
                .sorted()
                .toList();
    }

    @Test
    void threadCountChangesNoByte(@TempDir Path folder) throws IOException {
        Input input = Input.of(RandomReturn.rows(7, 5000));
        OwnFunds.builder().threads(1).build().assessInto(folder.resolve("one"), input, Fixtures.DATE);
        OwnFunds.builder().threads(7).build().assessInto(folder.resolve("seven"), input, Fixtures.DATE);
        assertThat(Fixtures.contents(folder.resolve("seven"))).isEqualTo(Fixtures.contents(folder.resolve("one")));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void thePartsSumToTheExposureAndTheRowsToTheTotals(int seed) {
        Assessment result = assess(RandomReturn.rows(seed, 400), seed);
        assertThat(result.exposures())
                .filteredOn(exposure -> exposure.status() == Status.NON_PERFORMING)
                .isNotEmpty()
                .allSatisfy(exposure -> assertThat(sum(exposure.factors().stream()
                                .map(factor -> factor.part().amount())))
                        .isEqualTo(exposure.exposureValue().orElseThrow()));
        Money shortfall = result.summary().npe().orElseThrow().shortfall();
        assertThat(sum(result.exposures().stream().flatMap(exposure -> exposure.shortfall().stream())))
                .isEqualTo(shortfall);
        assertThat(sum(result.deductions().stream()
                        .filter(row -> row.article().equals("CRR 36(1)(m)"))
                        .map(Deduction::amount)))
                .isEqualTo(shortfall);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachTierIsItsItemsLessItsDeductions(int seed, @TempDir Path folder) throws IOException {
        List<Row> rows = RandomReturn.rows(seed, 30);
        Assessment result = assess(rows, seed);
        Fixtures.ENGINE.assessInto(folder, Input.of(rows), date(seed));
        List<String> written = Files.readAllLines(folder.resolve("deductions.csv"));
        for (Tier tier : Tier.values()) {
            Money items = sum(result.figures().stream()
                    .filter(figure -> figure.trace().fact() instanceof Item item && item.tier() == tier)
                    .map(Figure::amount));
            Money deducted = sum(written.stream()
                    .map(line -> line.split(","))
                    .filter(cells -> cells[0].equals(Words.of(tier)))
                    .map(cells -> Money.of(cells[3])));
            assertThat(result.figure(Words.of(tier)).orElseThrow().amount()).isEqualTo(items.minus(deducted));
        }
    }

    private static Money sum(Stream<Money> amounts) {
        return amounts.reduce(Money.ZERO, Money::plus);
    }
}
