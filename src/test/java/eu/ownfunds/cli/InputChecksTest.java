package eu.ownfunds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the warnings of the checks of the input reach a person. */
class InputChecksTest {
    private static final String HEADER = "exposure_id,origination_date,npe_date,days_past_due,gross_amount\n";
    private static final String DATE = "--date=2024-06-30";

    @TempDir
    Path folder;

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    private Path tape(String text) {
        return Fixtures.write(folder.resolve("in/exposures.csv"), text).getParent();
    }

    private static List<String> checksIn(Call call) {
        assertThat(call.status()).as(call.err()).isZero();
        return call.out().lines().filter(line -> line.contains("Input check")).toList();
    }

    @Test
    void manyRowsAreOneLineThatOtherFindingsDoNotHide() throws IOException {
        Path in = tape(HEADER
                + rows(60, number -> "LATE" + number + ",2021-01-04,,200,50")
                + rows(300, number -> "OLD" + number + ",1970-01-01,2022-01-10,0,20"));
        Path out = folder.resolve("out");
        Call run = Call.of("run", in, DATE, "--out", out);

        String line = "300 of one kind, with 6,000.00 at stake: OLD0, OLD1";
        assertThat(checksIn(run)).singleElement().asString().contains(line, "origination_date");
        assertThat(run.out()).contains("and 55 more");
        assertThat(Files.readString(out.resolve("report.html"))).contains("Warnings about the input", line);
        assertThat(Files.readAllLines(out.resolve("findings.csv")))
                .filteredOn(row -> row.contains("placeholder"))
                .hasSize(300);
    }

    @ParameterizedTest
    @CsvSource({"'Amounts in CHF', gross_amount, CHF", "'', gross_amount £, GBP"})
    void anotherCurrencyInACaptionIsAFinding(String title, String name, String code) throws IOException {
        Path in = tape(title + "\n" + HEADER.replace("gross_amount", name)
                + rows(7, number -> "K" + number + ",2021-01-04,,0,50"));
        Path out = folder.resolve("out");
        String[] words = {"read in EUR in 7 rows (K0, K1", "says " + code, "At stake: 350.00"};

        assertThat(checksIn(Call.of("run", in, DATE, "--out", out)))
                .singleElement()
                .asString()
                .contains(words);
        assertThat(Files.readString(out.resolve("findings.csv"))).contains(words);
    }

    @ParameterizedTest
    @CsvSource({
        "Hay & Orr Ltd, Hay and Orr Limited, 1",
        "Köhler, KÃ¶hler, 1",
        "83000000, 8.3E7, 1",
        "Anders Holm, Ers Holm, 0",
        "Иванов, Петров, 0"
    })
    void anObligorAsAnotherSystemWritesIt(String one, String other, int warnings) {
        Path in = tape("exposure_id,obligor_id,origination_date,gross_amount\nK1," + one + ",2021-01-04,5\nK2," + other
                + ",2021-01-04,5\n");
        assertThat(checksIn(Call.of("run", in, DATE))).hasSize(warnings);
    }

    @ParameterizedTest
    @CsvSource({"7400.00 74, 1", "7400.25 74, 0", "7400 74, 0"})
    void aShortFileWithNoLineEnd(String amounts, int warnings) {
        String[] cells = amounts.split(" ", -1);
        Path in =
                tape((HEADER + rows(cells.length, number -> "K" + number + ",2021-01-04,,0," + cells[number])).strip());
        assertThat(checksIn(Call.of("run", in, DATE))).hasSize(warnings);
    }

    @Test
    void fireLoansThatAreAllLeftOutHaveAShortfallOfZero() throws IOException {
        Path in = Fixtures.write(folder.resolve("loans.json"), """
                {"data": {"loan": [{"id": "K1", "date": "2024-06-30T00:00:00Z", "status": "closed", "balance": 700}]}}
                """);
        Path out = folder.resolve("out");
        assertThat(checksIn(Call.of("run", in, DATE, "--out", out))).isEmpty();
        assertThat(Files.readString(out.resolve("summary.json"))).contains("\"shortfall\": 0.00");
    }

    @Test
    void aProjectionWarnsOnceAndOfItsStartAlone() {
        Path in = tape(HEADER + rows(30, number -> "OLD" + number + ",1970-01-01,2022-01-10,0,20"));
        Fixtures.write(in.resolve("institution.csv"), "reporting_date\n2024-06-30\n");
        assertThat(Call.of("project", in, "--until=2026-12-31").err().lines())
                .singleElement()
                .asString()
                .contains("30 of one kind");
    }

    @ParameterizedTest
    @CsvSource({"3, UTF-8", "3000, UTF-16", "40000, UTF-8"})
    void aFileThatIsCutOnEitherReader(int count, String encoding) throws IOException {
        String whole = HEADER + rows(count, number -> "L" + number + ",2021-01-04,,0,4312.50");
        Path file = folder.resolve("tape.csv");
        Files.writeString(file, whole.strip(), Charset.forName(encoding));
        assertThat(checksIn(Call.of("run", file, DATE))).isEmpty();

        Files.writeString(file, whole.substring(0, whole.length() - "12.50\n".length()), Charset.forName(encoding));
        assertThat(checksIn(Call.of("run", file, DATE)))
                .singleElement()
                .asString()
                .contains("cut short", "gross_amount of L" + (count - 1), "row " + (count + 1), "\"43\"");
    }

    @Test
    void aTapeWithOnlyItsHeader() {
        assertThat(checksIn(Call.of("run", tape(HEADER), DATE)))
                .singleElement()
                .asString()
                .contains("exposures has only its header");
    }

    @Test
    void aTapeOfAnotherQuarterInItsOwnFormat() {
        Path in = tape("exposure_id;origination_date;gross_amount;Reporting Date\nL;14.01.2021;90;31.03.2024\n");
        assertThat(checksIn(Call.of("run", in, DATE)))
                .singleElement()
                .asString()
                .contains("2024-03-31", "90.00");
    }

    @Test
    void aPolicySwitchesACheckOff() {
        Path policy = Fixtures.write(
                        folder.resolve("policy/switched-off.txt"), "check: a table has more than its header\n")
                .getParent();
        assertThat(checksIn(Call.of("run", tape(HEADER), DATE, "--policy", policy)))
                .isEmpty();
    }
}
