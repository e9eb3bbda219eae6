package eu.ownfunds.input.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.input.InputFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON and YAML as people write them, and the limits on both. */
class DocumentsTest {
    private static final String JSON = "{\n\t\"exposures\": [\n\t\t{\"exposure_id\": \"Zoë\", \"origination_date\":"
            + " \"2020-01-15\", \"gross_amount\": 1.234}\n\t]\n}\n";
    private static final String YAML =
            "exposures:\n  - exposure_id: Zoë\n    origination_date: 2020-01-15\n    gross_amount: 1.234\n";
    private static final String ROW = "exposure_id: A, origination_date: 2020-01-15";

    @TempDir
    Path folder;

    private Dataset read(String name, String text, Charset charset) throws IOException {
        return InputFiles.read(Files.writeString(folder.resolve(name), text, charset));
    }

    private List<Exposure> exposures(String name, String text) throws IOException {
        return exposures(read(name, text, StandardCharsets.UTF_8));
    }

    private static List<Exposure> exposures(Dataset data) {
        return data.rows().stream()
                .filter(Exposure.class::isInstance)
                .map(Exposure.class::cast)
                .toList();
    }

    static Stream<Arguments> sameBook() {
        return Stream.of(
                Arguments.of("in.json", JSON, "UTF-8"),
                Arguments.of("IN.JSON", "\uFEFF" + JSON, "UTF-8"),
                Arguments.of("in.json", "\uFEFF" + JSON.replace("\n", "\r\n"), "UTF-16LE"),
                Arguments.of("in.json", JSON.replace("1.234", "1234e-3").replace("ë", "\\u00eb"), "UTF-8"),
                Arguments.of("in.json", JSON.substring(JSON.indexOf('['), JSON.indexOf(']') + 1), "UTF-8"),
                Arguments.of("in.json", JSON.replaceFirst("\\{", "{\"\\$schema\": \"x\", \"capital\": [],"), "UTF-8"),
                Arguments.of("in.yml", YAML, "UTF-8"),
                Arguments.of("in.yaml", "\uFEFF" + YAML.replace("\n", "\r\n"), "UTF-8"),
                Arguments.of("in.yaml", "\uFEFF" + YAML.replace("\n", "\r"), "UTF-16BE"),
                Arguments.of("in.yaml", "%YAML 1.1\n---\n# the book\n" + YAML + "   \n...\n", "UTF-8"),
                Arguments.of("in.yaml", "---\n" + YAML.replace("1.234", "1.234  # checked") + "---\n", "UTF-8"),
                Arguments.of("in.yaml", YAML.replace("1.234", "1.234\t"), "UTF-8"),
                Arguments.of("in.yaml", YAML + "    npe_date: ~\n    written_off: null\ncapital:\n", "UTF-8"),
                Arguments.of("in.yaml", YAML.replace("1.234", "!!float \"1.234\""), "UTF-8"));
    }

    @ParameterizedTest
    @MethodSource
    void sameBook(String name, String text, String charset) throws IOException {
        Dataset data = read(name, text, Charset.forName(charset));
        assertThat(exposures(data))
                .map(row -> row.exposureId() + " " + row.originationDate() + " "
                        + row.grossAmount().toBigDecimal().stripTrailingZeros() + " " + row.npeDate())
                .containsExactly("Zoë 2020-01-15 1.234 null");
        assertThat(data.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"007", "1.10", "1e3", "0x1F", "NO", "1:30", "2020-01-15", "12345678901234567890123"})
    void anIdStaysAsWritten(String id) throws IOException {
        assertThat(exposures("in.yaml", YAML.replace("Zoë", id)))
                .map(Exposure::exposureId)
                .containsExactly(id);
    }

    @Test
    void aliasesAndMergeKeysFillARowWithoutOverridingIt() throws IOException {
        assertThat(exposures("in.yaml", """
                        exposures:
                          - &a {exposure_id: A, origination_date: &day 2020-01-15, gross_amount: 10}
                          - &b {gross_amount: 20, <<: *a, exposure_id: B}
                          - {<<: [*b, *a], exposure_id: C, npe_date: *day}
                        """))
                .map(row -> row.exposureId() + " " + row.grossAmount() + " " + row.npeDate())
                .containsExactlyInAnyOrder("A 10.00 null", "B 20.00 null", "C 20.00 2020-01-15");
    }

    @ParameterizedTest
    @CsvSource({"in.json, Zoë, windows-1252", "in.json, 表エ, windows-31j", "in.yaml, Zoë, windows-1252"})
    void aCodePageIsNamedAsTheCause(String name, String id, String charset) {
        String text = (name.endsWith("json") ? JSON : YAML).replace("Zoë", id);
        assertThatThrownBy(() -> read(name, text, Charset.forName(charset))).hasMessageContaining("is not UTF-8");
    }

    @Test
    void aKeyMayChangeItsCaseFromRowToRow() throws IOException {
        assertThat(exposures("in.yaml", YAML + "  - {" + ROW + ", Gross Amount: 7}\n"))
                .map(row -> row.grossAmount().toBigDecimal().intValue())
                .containsExactlyInAnyOrder(1, 7);
    }

    @Test
    void aBookBeyondTheMemoryOfTheSpoolIsReadWhole() throws IOException {
        String note = "\uD83C\uDFE6".repeat(250) + "x";
        StringBuilder text = new StringBuilder("exposures:\n- &a {" + ROW + ", gross_amount: 0}\n");
        for (int index = 1; index <= 10_000; index++) {
            text.append("- {<<: *a, exposure_id: L" + index + ", gross_amount: " + index + ", note: " + note + "}\n");
        }
        List<Exposure> book = exposures("in.yaml", text.toString());
        assertThat(book).hasSize(10_001);
        assertThat(book.stream().map(Exposure::grossAmount).reduce(Money.ZERO, Money::plus))
                .isEqualTo(Money.of(50_005_000));
    }

    private static String anchor(int level) {
        return "a" + level + ": &a" + level + " ";
    }

    @Test
    void besideADecimalCommaABarePointSeparatesThousands() throws IOException {
        String second = "  - {" + ROW + ", gross_amount: \"2.500,50\"}\n";
        assertThat(exposures("in.yaml", YAML + second))
                .map(Exposure::grossAmount)
                .containsExactlyInAnyOrder(Money.of("1234"), Money.of("2500.50"));
    }

    static Stream<Arguments> refused() {
        String laughs = IntStream.range(0, 12)
                .mapToObj(level -> anchor(level + 1) + "[" + ("*a" + level + ",").repeat(9) + "]\n")
                .collect(Collectors.joining("", "a0: &a0 [x]\n", ""));
        String chain = IntStream.range(0, 60)
                .mapToObj(level -> anchor(level + 1) + "[*a" + level + "]\n")
                .collect(Collectors.joining("", "a0: &a0 [x]\n", ""));
        String wide = IntStream.range(0, 17_000)
                .mapToObj(column -> "\"c" + column + "\": 1")
                .collect(Collectors.joining(", ", "{\"exposures\": [{", "}]}"));
        return Stream.of(
                Arguments.of("in.yaml", YAML + "    gross_amount: 2\n", "(line 5): Duplicate key \"gross_amount\""),
                Arguments.of("in.yaml", YAML + "    Gross Amount: 2\n", "is there twice"),
                Arguments.of("in.yaml", "exposures: [{" + ROW + ", gross_amount: 1,000}]", "put that number in quotes"),
                Arguments.of("in.yaml", "capital: {goodwill: 1.234,56}", "put that number in quotes"),
                Arguments.of(
                        "in.yaml",
                        YAML + "    written_off: 1\n  - {" + ROW + ", gross_amount: 1, writen_off: 1}\n",
                        "did you mean written_off"),
                Arguments.of("in.yaml", YAML + "    protection: [{amount: 1}]\n", "a table of its own"),
                Arguments.of("in.yaml", YAML.replace("    gross", "\tgross"), "(line 4): the document is not well"),
                Arguments.of("in.yaml", YAML.replace("1.234", ".nan"), "gross_amount"),
                Arguments.of("in.yaml", YAML.replace("1.234", "!include other.yaml"), "the tag !include"),
                Arguments.of("in.yaml", YAML.replace("Zoë", "\"\\UFFFFFFFF\""), "not well formed"),
                Arguments.of("in.yaml", YAML.replace("Zoë", "a\u0007"), "U+0007"),
                Arguments.of("in.yaml", "exposures: &a [*a]", "names no anchor"),
                Arguments.of("in.yaml", "exposures: [{<<: 1}]", "after the merge key"),
                Arguments.of("in.yaml", "exposures: [{[a]: 1}]", "a name as the key"),
                Arguments.of("in.yaml", laughs, "aliases make the document too large"),
                Arguments.of(
                        "in.yaml",
                        "a: &a " + "x".repeat(90_000) + "\nexposures:\n" + "- {note: *a}\n".repeat(5_000),
                        "aliases make the document too large"),
                Arguments.of("in.yaml", chain, "nested more than 50"),
                Arguments.of("in.yaml", "[".repeat(100_000), "nested more than 50"),
                Arguments.of("in.yaml", "a: " + "x".repeat(100_001), "longer than 100000"),
                Arguments.of("in.yaml", "a: \"" + "x ".repeat(600_000), "longer than 100000"),
                Arguments.of("in.json", "{\"a\": \"" + "x".repeat(200_000), "longer than 100000"),
                Arguments.of("in.json", "{\"a\": [[" + "1,".repeat(200_001), "more than 200000 values"),
                Arguments.of("in.json", wide, "more than 16384 columns"),
                Arguments.of("in.json", JSON + JSON, "a second document"),
                Arguments.of("in.json", JSON + "null", "a second document"),
                Arguments.of("in.json", JSON + "thanks", "not well formed"),
                Arguments.of("in.json", "// exported\n" + JSON, "JSON has no comments"),
                Arguments.of("in.json", JSON.replace("1.234", "NaN"), "(line 3): the document is not well formed"));
    }

    @ParameterizedTest(name = "{index}: {2}")
    @MethodSource
    void refused(String name, String text, String cause) {
        assertThatThrownBy(() -> exposures(name, text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(name)
                .hasMessageContaining(cause);
    }
}
