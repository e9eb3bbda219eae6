package eu.ownfunds;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.corep.CorepSums;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.backstop.Status;
import eu.ownfunds.results.Assessment;
import eu.ownfunds.results.OwnFundsTotals;
import eu.ownfunds.results.Summary;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutput;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The templates add up, and tie to the other results, on the examples and on seeded random returns. */
class CorepTiesTest {
    private static final List<String> YEARS = IntStream.rangeClosed(1, 10)
            .mapToObj(year -> String.format(Locale.ROOT, "%04d", year * 10))
            .toList();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"bank", "cooperative", "group", "investment-firm"})
    void onTheExamples(String name) throws IOException {
        Input input = Input.read(Path.of("testdata", "example-" + name));
        assertTies(Fixtures.ENGINE.assessInto(
                folder, input, Objects.requireNonNull(input.institution().reportingDate())));
    }

    @Test
    void withHouseRules() throws IOException {
        OwnFunds engine =
                OwnFunds.builder().policy(Path.of("testdata", "example-policy")).build();
        assertTies(engine.assessInto(folder, Input.read(Fixtures.EXAMPLE_BANK), Fixtures.DATE));
        assertThat(sum("01.00", "0010", "0524")).isNegative();
    }

    @ParameterizedTest
    @CsvSource({
        "0,2020-06-26",
        "1,2024-12-31",
        "2,2025-12-31",
        "3,2031-02-28",
        "4,2027-06-30",
        "5,2036-12-31",
        "6,2023-03-31",
        "7,2029-09-30"
    })
    void onRandomReturns(int seed, LocalDate date) throws IOException {
        Summary summary = Fixtures.ENGINE.assessInto(folder, Input.of(RandomReturn.rows(seed, 800)), date);
        assertThat(summary.exposures().get(Status.NON_PERFORMING)).isPositive();
        assertTies(summary);
    }

    @Test
    void sumsOfPartsMergeIntoThoseOfTheWhole() throws IOException, ClassNotFoundException {
        Input input = Input.of(RandomReturn.rows(9, 600));
        Assessment result = Fixtures.ENGINE.assess(input, Fixtures.DATE);
        List<CorepSums> parts = List.of(new CorepSums(), new CorepSums(), new CorepSums());
        Random random = new Random(1);
        result.exposures().forEach(each -> parts.get(random.nextInt(3)).onExposure(each));
        result.deductions().forEach(each -> parts.get(random.nextInt(3)).onDeduction(each));
        result.figures().forEach(each -> parts.get(random.nextInt(3)).onFigure(each));
        CorepSums merged = new CorepSums();
        for (CorepSums part : parts) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutput out = new java.io.ObjectOutputStream(bytes)) {
                out.writeObject(part);
            }
            merged.add((CorepSums)
                    new java.io.ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
        }
        Path corep = Files.createDirectories(folder.resolve("merged/corep"));
        merged.toReturn(result.summary()).write(input.institution(), folder.resolve("merged"));
        Fixtures.ENGINE.assessInto(folder.resolve("whole"), input, Fixtures.DATE);
        assertThat(Fixtures.contents(corep)).hasSize(9).isEqualTo(Fixtures.contents(folder.resolve("whole/corep")));
    }

    private void assertTies(Summary summary) throws IOException {
        assertThat(folder.resolve("findings.csv")).content().doesNotContain(",EBA ");
        OwnFundsTotals funds = summary.ownFunds().orElseThrow();
        assertThat(Money.of(sum("01.00", "0010", "0010"))).isEqualTo(funds.total());
        assertThat(Money.of(sum("01.00", "0010", "0020 0530"))).isEqualTo(funds.tier1());
        assertThat(Money.of(sum("01.00", "0010", "0540 0660 0670 0690 0700 0710 0720 0730 0740 0744 0748")))
                .isEqualTo(funds.at1());
        assertThat(Money.of(sum("01.00", "0010", "0760 0880 0890 0910 0920 0930 0940 0950 0955 0960 0970 0974 0978")))
                .isEqualTo(funds.t2());
        if (summary.npe().isEmpty()) {
            assertThat(folder.resolve("corep/C_35.01.csv")).doesNotExist();
            return;
        }
        assertThat(sum("01.00", "0010", "0513").negate()).isEqualByComparingTo(sum("35.01", "0110", "0010"));
        assertThat(Money.of(sum("35.01", "0110", "0010")))
                .isEqualTo(summary.npe().orElseThrow().shortfall());
        List<String[]> rows = Files.readAllLines(folder.resolve("exposures.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(row -> row[1].equals("non_performing"))
                .toList();
        for (String column : YEARS) {
            List<String[]> ofYear = rows.stream()
                    .filter(row -> YEARS.get(Math.min(Integer.parseInt(row[2]), 10) - 1)
                            .equals(column))
                    .toList();
            assertColumnTies(column, ofYear);
        }
        assertColumnTies("0110", rows);
    }

    private void assertColumnTies(String column, List<String[]> rows) throws IOException {
        IntFunction<BigDecimal> total =
                field -> rows.stream().map(row -> new BigDecimal(row[field])).reduce(BigDecimal.ZERO, BigDecimal::add);
        assertThat(total.apply(3))
                .isEqualByComparingTo(sum("35.01", column, "0050"))
                .isEqualByComparingTo(sum("35.01", column, "0060 0070"))
                .isEqualByComparingTo(sum("35.02", column, "0070 0080 0090 0110 0120")
                        .add(sum("35.03", column, "0060 0080 0090 0100 0110 0130 0140 0150 0160")));
        assertThat(total.apply(4))
                .isEqualByComparingTo(sum("35.01", column, "0020"))
                .isEqualByComparingTo(sum("35.01", column, "0030 0040"))
                .isEqualByComparingTo(
                        sum("35.02", column, "0020 0030 0040 0045").add(sum("35.03", column, "0020 0030 0040")));
        assertThat(total.apply(5)).isEqualByComparingTo(sum("35.01", column, "0100 0110 0120 0130 0140 0150"));
        assertThat(total.apply(6)).isEqualByComparingTo(sum("35.01", column, "0010"));
    }

    private BigDecimal sum(String template, String column, String rows) throws IOException {
        return Files.readAllLines(folder.resolve("corep/C_" + template + ".csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(cell -> cell[1].equals(column) && rows.contains(cell[0]))
                .map(cell -> new BigDecimal(cell[2]))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
