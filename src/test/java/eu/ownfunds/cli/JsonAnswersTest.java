package eu.ownfunds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import eu.ownfunds.Fixtures;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.facts.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each answer of {@code --json} is one document that fits its schema, with no key that the schema lacks. */
class JsonAnswersTest {
    private static final Path BANK = Fixtures.EXAMPLE_BANK;
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    @TempDir
    Path folder;

    @Test
    void runGivesWhatItsFilesHold() throws IOException {
        JsonNode answer = answer("run", 1, "run", BANK, "--out", folder, "--fail-on", "info");

        JsonNode summary = JSON.readTree(folder.resolve("summary.json").toFile());
        for (String key : List.of("reporting_date", "input_sha256", "npe", "own_funds", "findings")) {
            assertThat(answer.get(key)).isEqualTo(summary.get(key));
        }
        assertThat(answer.at("/figures/cet1")).isEqualTo(summary.at("/own_funds/cet1"));
        assertThat(answer.get("corep").findValuesAsText("template"))
                .filteredOn("C_01.00"::equals)
                .hasSize(Files.readAllLines(folder.resolve("corep/C_01.00.csv")).size() - 1);
    }

    @Test
    void checkListsAMistakeWhichIsAnErrorForARun() throws IOException {
        Fixtures.write(folder.resolve("ours.drl"), "\n\nnonsense here\n");

        assertThat(answer("check", 0, "check").get("ok").asBoolean()).isTrue();
        JsonNode mistake = answer("check", 1, "check", "--policy", folder).at("/mistakes/0");
        JsonNode error = answer("error", 2, "run", BANK, "--policy", folder).at("/errors/0");

        assertThat(List.of(mistake, error)).allSatisfy(each -> {
            assertThat(each.get("file").asText()).isEqualTo("policy/ours.drl");
            assertThat(each.get("line").asInt()).isEqualTo(3);
        });
        assertThat(error.get("code").asText()).isEqualTo("rule_mistake");
    }

    @Test
    void aFailedCaseIsListed() throws IOException {
        Path cases = Fixtures.write(folder.resolve("ours.yaml"), """
                - name: too much
                  date: 2025-12-31
                  capital: [{item: retained_earnings, amount: 100}]
                  expect: {cet1: 101}
                """);

        JsonNode answer = answer("test", 1, "test", cases);

        assertThat(answer.get("failed").asInt()).isOne();
        assertThat(answer.at("/failures/0/title").asText()).endsWith("too much");
    }

    @Test
    void explainDiffAndProjectAnswerInNumbers() throws IOException {
        Path before = Fixtures.editedRules(folder, "crr/art-047c.drl", "35%", "40%");

        assertThat(answer("explain", 0, "explain", BANK, "cet1").findValues("origin"))
                .isNotEmpty();
        // Five points less on L-002, which is 8 million.
        assertThat(answer("diff", 0, "diff", BANK, "--against", before)
                        .at("/moves/shown/0/changes/0/by")
                        .decimalValue())
                .isEqualByComparingTo("-400000");
        assertThat(answer("project", 0, "project", BANK, "--until", "2026-12-31")
                        .get("points"))
                .hasSize(4);
    }

    @Test
    void everyFaultIsListedWithItsPlace() throws IOException {
        Path book = Fixtures.write(
                folder.resolve("exposures.csv"),
                IntStream.range(0, 200)
                        .mapToObj(number -> "L" + number + ",2020-01-15,much\u001b\n")
                        .collect(Collectors.joining("", "exposure_id,origination_date,gross_amount\n", "")));

        JsonNode errors =
                answer("error", 2, "run", book, "--date", Fixtures.DATE).get("errors");

        assertThat(errors).hasSize(200);
        assertThat(errors.get(199).get("file").asText()).isEqualTo(book.toString());
        assertThat(errors.get(199).get("row").asInt()).isEqualTo(201);
        assertThat(errors.get(199).get("column").asText()).isEqualTo("gross_amount");
        assertThat(errors.get(199).get("code").asText()).isEqualTo("bad_value");
    }

    @Test
    void aFileIsNamedApartFromThePlaceWithinIt() throws IOException {
        Path document = Fixtures.write(folder.resolve("bank.yaml"), "capital:\n  - {item: luck, amount: 1}\n");
        Path cases = Fixtures.write(folder.resolve("cases.yaml"), "\n- nameless: yes\n");

        JsonNode ofInput = answer("error", 2, "run", document).at("/errors/0");
        JsonNode ofCase = answer("error", 2, "test", cases).at("/errors/0");

        assertThat(Stream.of("file", "within", "line", "column")
                        .map(key -> ofInput.get(key).asText()))
                .containsExactly(document.toString(), "table capital", "2", "item");
        assertThat(Stream.of("code", "file", "line").map(key -> ofCase.get(key).asText()))
                .containsExactly("bad_case", cases.toString(), "2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"run", "run in --date soon", "check --fast", "diff in --against r --top 0", "schema", "fly"})
    void aWrongCommandLineIsAnErrorToo(String line) throws IOException {
        assertThat(answer("error", 2, (Object[]) line.split(" ", -1))
                        .at("/errors/0/code")
                        .asText())
                .isEqualTo("bad_command_line");
    }

    @Test
    void theManualListsEveryCode() throws IOException {
        assertThat(Files.readString(Path.of("docs", "results.md")))
                .contains(Stream.of(FaultCode.values())
                        .map(code -> "| `" + Words.of(code) + "` |")
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"results.md", "understanding.md"})
    void theManualsExamplesArePartsOfRealAnswers(String page) throws IOException {
        List<MatchResult> examples = Pattern.compile("`ownfunds ([^`]+ --json)`[^`]*```json\n([^`]+)```")
                .matcher(Files.readString(Path.of("docs", page)))
                .results()
                .toList();

        assertThat(examples).isNotEmpty();
        for (MatchResult example : examples) {
            assertPart(
                    JSON.readTree(example.group(2)),
                    JSON.readTree(
                            Call.of((Object[]) example.group(1).split(" ", -1)).out()));
        }
    }

    private static void assertPart(JsonNode part, JsonNode whole) {
        if (part.isObject()) {
            part.properties().forEach(key -> assertPart(key.getValue(), whole.path(key.getKey())));
        } else if (part.isArray()) {
            IntStream.range(0, part.size()).forEach(index -> assertPart(part.get(index), whole.path(index)));
        } else {
            assertThat(whole).isEqualTo(part);
        }
    }

    private static JsonNode answer(String schemaName, int status, Object... arguments) throws IOException {
        Call call =
                Call.of(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray());
        assertThat(call.status()).as(call.err()).isEqualTo(status);
        JsonNode answer = JSON.readTree(call.out());
        JsonNode schema =
                JSON.readTree(Path.of("docs", schemaName + ".schema.json").toFile());
        close(schema);
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(schema)
                        .validate(answer))
                .isEmpty();
        return answer;
    }

    /** A shipped schema allows the keys of later releases; today's answers must have none. */
    private static void close(JsonNode schema) {
        schema.forEach(JsonAnswersTest::close);
        if (schema instanceof ObjectNode object && object.has("properties")) {
            object.put("additionalProperties", false);
        }
    }
}
