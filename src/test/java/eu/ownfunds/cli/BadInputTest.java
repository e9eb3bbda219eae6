package eu.ownfunds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Bad input gets status 2 and a message that names file, row, column, value and cause. */
class BadInputTest {
    private static final String HEADER = "exposure_id,origination_date,gross_amount";

    @TempDir
    Path folder;

    private Call run(String... namesAndTexts) {
        for (int index = 0; index < namesAndTexts.length; index += 2) {
            Fixtures.write(folder.resolve(namesAndTexts[index]), namesAndTexts[index + 1]);
        }
        return Call.of(
                "run",
                namesAndTexts.length == 2 && namesAndTexts[0].startsWith("in.")
                        ? folder.resolve(namesAndTexts[0])
                        : folder,
                "--date",
                Fixtures.DATE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "npe_date|2023-02-30|a date that exists",
                "npe_date|June|written like 2025-12-31",
                "npe_date|03/04/2021|dates: day_first",
                "npe_date|0001-01-01|in the years 1800",
                "written_off|ten|an amount such as",
                "written_off|-1|zero or more",
                "written_off|1e999999999|at most 18 digits",
                "written_off|1e-999999999|at most 18 digits",
                "written_off|1e99999999999|at most 18 digits",
                "written_off|NaN|an amount such as",
                "written_off|1 00|an amount such as",
                "written_off|1.234|decimal: comma",
                "written_off|١٢|an amount such as",
                "days_past_due|1.5|a whole number",
                "days_past_due|-3|zero or more",
                "days_past_due|99999999999|at most 99999",
                "defaulted|maybe|yes or no",
                "kind|lone|debt_instrument, loan_commitment, financial_guarantee, other_commitment",
                "kind|loan_comitment|did you mean loan_commitment"
            })
    void aBadCell(String column, String value, String expected) {
        run("exposures.csv", HEADER + "," + column + "\nA,2020-01-01,5,\nB,2020-01-01,5," + value + "\n")
                .assertRefused("exposures.csv, row 3, column " + column, "\"" + value + "\"", expected);
    }

    @Test
    void everyFaultOfEveryTableComesInOneGo() {
        Call call = run(
                "exposures.csv",
                HEADER + "\nA,2020-13-01,x\nA,2020-01-01,5\n,2020-01-01,\n",
                "protection.csv",
                "exposure_id,kind,amount\nZ,other_funded,1\nA,other_funded,1\nY,gold,1\n",
                "capital.csv",
                "item,amount\ngoodwil,1\npension_assets,-1\nother_cet1,-1\nother_cet1,2\n");
        call.assertRefused(
                "exposures.csv, row 2, column origination_date",
                "exposures.csv, row 2, column gross_amount",
                "exposures.csv, row 3, column exposure_id: found \"A\"; a duplicate of row 2",
                "row 4, column exposure_id",
                "row 4, column gross_amount",
                "protection.csv, row 2, column exposure_id: found \"Z\"",
                "protection.csv, row 4, column kind",
                "protection.csv, row 4, column exposure_id",
                "did you mean goodwill",
                "capital.csv, row 3, column amount",
                "capital.csv, row 5, column item");
        assertThat(call.err().lines()).hasSize(11);
    }

    @Test
    void theFirstFiftyAreListedAndTheRestCounted() {
        Call call = run(
                "exposures.csv",
                HEADER + "\n"
                        + IntStream.range(0, 70)
                                .mapToObj(row -> "E" + row + ",2020-01-01,x\n")
                                .collect(Collectors.joining()));
        call.assertRefused("row 51,", "and 20 more, 70 faults in all");
        assertThat(call.err().lines()).hasSize(51);
    }

    @ParameterizedTest
    @CsvSource({
        "specific_adjustment,specific_adjustments",
        "specfic_ajustments,specific_adjustments",
        "specific_adj,specific_adjustments",
        "npl_date,npe_date",
        "writen_off,written_off",
        "obligor,obligor_id"
    })
    void aMisspeltColumn(String written, String meant) {
        run("exposures.csv", HEADER + "," + written + "\nA,2020-01-01,5,1\n")
                .assertRefused("row 1, column " + written, "did you mean " + meant);
    }

    @Test
    void aMisspeltColumnInOneRowOfADocument() {
        run("in.yaml", """
                exposures:
                  - {exposure_id: A, origination_date: 2020-01-01, gross_amount: 5, written_off: 1}
                  - {exposure_id: B, origination_date: 2020-01-01, gross_amount: 5, writen_off: 1}
                """)
                .assertRefused(
                        "in.yaml, table exposures, row 2 (line 3), column writen_off", "did you mean written_off");
    }

    static Stream<Arguments> badFiles() {
        return Stream.of(
                Arguments.of("protections.csv", "exposure_id\n", "did you mean protection"),
                Arguments.of("notes.txt", "hello", "there is no table here"),
                Arguments.of("notes.csv", "a\n1\n", "there is no table here"),
                Arguments.of("capital.xlsx", "", "must be a CSV file"),
                Arguments.of("exposures.csv", "", "the file is empty"),
                Arguments.of(
                        "exposures.csv",
                        "exposure_id,gross_amount\nA,1\n",
                        "column origination_date: this required column is missing"),
                Arguments.of("exposures.csv", HEADER + ",Gross Amount\nA,2020-01-01,1,2\n", "there twice"),
                Arguments.of(
                        "exposures.csv",
                        HEADER + "\nA,2020-01-01,1,000\n",
                        "row 2: the row has 4 cells and the header 3"),
                Arguments.of(
                        "exposures.csv",
                        HEADER + ",npe_date\nA,2020-01-01,1\n",
                        "row 2: the row has 3 cells and the header 4"),
                Arguments.of("exposures.csv", HEADER + ",\nA,2020-01-01,1,000\n", "the column has no name"),
                Arguments.of(
                        "exposures.csv", HEADER + "\n\"A,2020-01-01,1\nB,2020-01-01,1\n", "row 2: this is not CSV"),
                Arguments.of(
                        "exposures.csv", HEADER + ",protection_amount\nA,2020-01-01,1,1\n", "column protection_kind"),
                Arguments.of(
                        "forbearance.csv",
                        "exposure_id,granted_date\nA,2020-01-01\n",
                        "expected an id that is in the table exposures"),
                Arguments.of("institution.csv", "name\nA\nB\n", "row 3: expected only one row"),
                Arguments.of("in.json", "{\"capital\": [", "not well formed"),
                Arguments.of("in.json", "{\"capital\": [], \"capital\": []}", "Duplicate"),
                Arguments.of("in.json", "[1]", "there is no table here"),
                Arguments.of("in.json", "{}", "there is no table here"),
                Arguments.of(
                        "in.json",
                        "{\"capital\": [{\"item\": \"goodwill\", \"amount\": 1e999999999}]}",
                        "at most 18 digits"),
                Arguments.of(
                        "in.json", "{\"capital\": [{\"item\": \"goodwill\", \"amount\": [1]}]}", "expected one value"),
                Arguments.of("in.json", "[".repeat(5000), "nested more than"),
                Arguments.of("in.yaml", "", "there is no table here"),
                Arguments.of("in.yaml", "capital:\n  - item: [\n", "not well formed"),
                Arguments.of("in.yaml", "capital: {goodwill: 1}\n---\ncapital: {goodwill: 2}\n", "a second document"),
                Arguments.of("in.yaml", "capitol: {goodwill: 1}\n", "did you mean capital"),
                Arguments.of("in.yaml", "capital: [7]\n", "expected a row"),
                Arguments.of("in.pdf", "", "ends in .csv, .xlsx, .json or .yaml"));
    }

    @ParameterizedTest
    @MethodSource("badFiles")
    void aBadFile(String name, String text, String message) {
        run(name, text).assertRefused(message);
    }

    @Test
    void twoEncodingsInOneFile() throws IOException {
        Files.writeString(
                folder.resolve("exposures.csv"), HEADER + "\nMüller,2020-01-01,1\n", StandardCharsets.ISO_8859_1);
        Files.writeString(
                folder.resolve("exposures.csv"), "Jäger,2020-01-01,1\n", java.nio.file.StandardOpenOption.APPEND);
        run().assertRefused("row 2", "not UTF-8");
    }

    @Test
    void aTotalBesideItsDetail() {
        run("exposures.csv", HEADER + "\nA,2020-01-01,5\n", "capital.csv", "item,amount\nnpe_insufficient_coverage,1\n")
                .assertRefused("capital.csv, row 2, column item", "not both");
    }

    @Test
    void aBadCall() {
        Call.of("run", folder.resolve("absent"), "--date", Fixtures.DATE).assertRefused("no such file or folder");
        Call.of("run", Fixtures.EXAMPLE_BANK.resolve("exposures.csv")).assertRefused("give --date");
        Call.of("run", Fixtures.EXAMPLE_BANK, "--date", "2025-02-30").assertRefused("a date that exists");
        Call.of("run", Fixtures.EXAMPLE_BANK, "--rules", folder).assertRefused("no .drl file");
        Call.of("frobnicate").assertRefused("Usage");
        Call.of().assertRefused("Usage");
    }

    @Test
    void controlCharactersDoNotReachTheTerminal() {
        Call call = run("exposures.csv", HEADER + "\nA,2020-01-01,\u001b[2J\n");
        call.assertRefused("<U+001B>[2J");
        assertThat(call.err()).doesNotContain("\u001b");
    }
}
