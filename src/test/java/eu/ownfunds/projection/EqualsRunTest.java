package eu.ownfunds.projection;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.exposures.ProtectionKind;
import eu.ownfunds.input.InputFiles;
import eu.ownfunds.results.Assessment;
import eu.ownfunds.results.BackstopTotals;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Projection;
import eu.ownfunds.results.Projection.Amounts;
import eu.ownfunds.results.Projection.Jump;
import eu.ownfunds.results.Projection.Point;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On seeded books whose dates lie on both sides of the start, each point is what the facade gives at that date. */
class EqualsRunTest {
    private static final int EXPOSURES = 300;

    @ParameterizedTest
    @CsvSource({"1, 2019-12-31, 2022-06-30", "2, 2023-11-17, 2027-03-31", "3, 2024-02-29, 2026-12-31"})
    void eachPointEqualsARunWithTheStartsDatesWrittenIn(
            long seed, LocalDate start, LocalDate until, @TempDir Path folder) {
        Path file = Fixtures.write(folder.resolve("book.yaml"), book(new Random(seed), start));
        Dataset book = InputFiles.read(file);
        List<Jump> jumps = new ArrayList<>();
        Projection projection = Projections.PROJECTOR.project(book, Horizon.of(start, until), jumps::add);

        Map<String, ExposureResult> first = byId(Fixtures.ENGINE.assess(Input.read(file), start));
        Input held = written(book, first, start);
        Input datesOnly = written(book, first, LocalDate.MIN);
        Map<String, Amounts> sums = new HashMap<>();
        first.forEach((id, result) -> sums.put(id, Amounts.of(result)));
        Amounts before = projection.base().orElseThrow().total();
        for (Point point : projection.points()) {
            Assessment run = Fixtures.ENGINE.assess(held, point.date());
            BackstopTotals npe = run.summary().npe().orElseThrow();
            assertThat(point.total()).isEqualTo(new Amounts(npe.minimumCoverage(), npe.shortfall()));
            assertThat(before.plus(point.change())).isEqualTo(point.total());
            before = point.total();

            jumps.stream()
                    .filter(jump -> jump.date().equals(point.date()))
                    .forEach(jump -> sums.merge(jump.exposureId(), jump.change(), Amounts::plus));
            Map<String, ExposureResult> withCures = byId(Fixtures.ENGINE.assess(datesOnly, point.date()));
            byId(run).forEach((id, result) -> {
                assertThat(sums).containsEntry(id, Amounts.of(result));
                // Clearing a spent cure changes nothing, except where testing it again would move the date.
                if (withCures.get(id).nonPerformingSince().equals(result.nonPerformingSince())) {
                    assertThat(Amounts.of(withCures.get(id))).isEqualTo(Amounts.of(result));
                }
            });
        }
        assertThat(jumps).hasSizeGreaterThan(EXPOSURES / 4);
    }

    private static Map<String, ExposureResult> byId(Assessment run) {
        return run.exposures().stream().collect(Collectors.toMap(ExposureResult::subject, result -> result));
    }

    /** The input with the start's dates as npe_date, and without those exposures' cures up to a day. */
    private static Input written(Dataset book, Map<String, ExposureResult> first, LocalDate curesSpentBy) {
        List<Row> rows = new ArrayList<>(book.institutionRows());
        book.batches().forEach(rows::addAll);
        rows.replaceAll(row -> {
            if (row instanceof Exposure loan
                    && first.get(loan.exposureId()).nonPerformingSince().isPresent()) {
                LocalDate cured = loan.cureDate();
                return Exposure.builder()
                        .from(loan)
                        .npeDate(first.get(loan.exposureId())
                                .nonPerformingSince()
                                .orElseThrow())
                        .cureDate(cured != null && cured.isAfter(curesSpentBy) ? cured : null)
                        .build();
            }
            return row;
        });
        return Input.of(rows);
    }

    private static String book(Random random, LocalDate start) {
        StringBuilder exposures = new StringBuilder("exposures:\n");
        StringBuilder protection = new StringBuilder("protection:\n");
        StringBuilder forbearance = new StringBuilder("forbearance:\n");
        IntFunction<LocalDate> since = daysAgo -> start.plusDays(random.nextInt(daysAgo + daysAgo / 4) - daysAgo);
        for (int index = 0; index < EXPOSURES; index++) {
            String row = "- {exposure_id: E" + index + ", ";
            exposures.append(
                    row + "obligor_id: O" + random.nextInt(EXPOSURES) + ", origination_date: " + since.apply(2000)
                            + ", gross_amount: " + random.nextInt(100_000) + ".37"
                            + cell(random, 50, "npe_date", since.apply(2800))
                            + cell(random, 35, "cure_date", since.apply(random.nextBoolean() ? 60 : 900))
                            + cell(random, 40, "increase_date", since.apply(600))
                            + cell(random, 40, "days_past_due", random.nextInt(random.nextBoolean() ? 95 : 1200))
                            + cell(random, 12, "defaulted", "yes")
                            + cell(random, 5, "impaired", "yes")
                            + cell(random, 10, "paid_during_probation", "no")
                            + cell(random, 50, "specific_adjustments", random.nextInt(20_000))
                            + cell(random, 40, "expected_loss", random.nextInt(9_000)) + "}\n");
            while (random.nextInt(5) < 2) {
                protection.append(row + "kind: "
                        + Words.of(ProtectionKind.values()[random.nextInt(ProtectionKind.values().length)])
                        + ", amount: " + random.nextInt(60_000) + cell(random, 50, "pays_on_schedule", "yes") + "}\n");
            }
            while (random.nextInt(5) < 2) {
                forbearance.append(row + "granted_date: " + since.apply(1500)
                        + cell(random, 40, "change", "modification") + "}\n");
            }
        }
        return "capital: [{item: retained_earnings, amount: 9000000}, {item: irb_shortfall, amount: 70000}]\n"
                + exposures + protection + forbearance;
    }

    private static String cell(Random random, int percent, String column, Object value) {
        return random.nextInt(100) < percent ? ", " + column + ": " + value : "";
    }
}
