package eu.ownfunds.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.cases.GoldenData;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.holdings.Holding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the server answers about copies of the shipped rules. */
class WorkbenchTest {
    private static final String BACKSTOP = "rules/crr/art-047c.drl";
    private static final String CASES = "cases/crr/art-047c.yaml";
    private static final String ONE_CASE = """
            - name: year three
              date: 2025-12-31
              exposures:
                - {exposure_id: A, origination_date: 2021-01-04, gross_amount: 2000, npe_date: 2023-03-31}
              expect:
                A: {shortfall: 700}
            """;

    @TempDir
    Path folder;

    private Workbench workbench;

    @BeforeEach
    void copy() throws IOException {
        Fixtures.copy(Fixtures.RULES, folder.resolve("rules"));
        Fixtures.write(folder.resolve(CASES), ONE_CASE);
    }

    private Client start(Input input, @Nullable Path policy) throws Exception {
        Folders folders = new Folders(folder.resolve("rules"), policy, folder.resolve("cases"));
        workbench = Workbench.start(folders, input, Fixtures.DATE, 0, message -> {});
        Client client = new Client(workbench.address());
        client.finishedTrial();
        return client;
    }

    private Client startOnExampleBank() throws Exception {
        return start(Input.read(Fixtures.EXAMPLE_BANK), null);
    }

    private static Input loans(int count) {
        return Input.of(IntStream.rangeClosed(1, count)
                .<Row>mapToObj(number -> Fixtures.loan("00" + number)
                        .grossAmount(Money.of(number * 1000L))
                        .build())
                .toList());
    }

    @AfterEach
    void stop() {
        workbench.close();
    }

    private static JsonNode total(JsonNode trial, String id) {
        return trial.at("/moved/totals")
                .valueStream()
                .filter(total -> total.get("id").asText().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private long lineOf(String text) throws IOException {
        return Files.readString(folder.resolve(BACKSTOP))
                        .lines()
                        .takeWhile(line -> !line.contains(text))
                        .count()
                + 1;
    }

    @Test
    void aSaveGivesTheMoneyMovedAndTheCasesThatFail() throws Exception {
        Client client = start(loans(2), null);
        JsonNode trial = client.edit(BACKSTOP, "\"35%\"", "\"40%\"");

        assertThat(trial.get("problems")).isEmpty();
        assertThat(total(trial, "npe_shortfall").get("before").asText()).isEqualTo("1,050.00");
        assertThat(total(trial, "npe_shortfall").get("change").asText()).isEqualTo("+150.00");
        assertThat(trial.at("/moved/subjects/0/id").asText()).isEqualTo("002");
        assertThat(trial.at("/moved/subjects/0/rules/0/place/line").asLong()).isEqualTo(lineOf("rule \"47c(2)(a)"));
        assertThat(trial.at("/cases/failures/0/place/file").asText()).isEqualTo(CASES);
        assertThat(trial.at("/cases/failures/0/differences/0").toString())
                .isEqualTo("{\"what\":\"A shortfall\",\"expected\":\"700\",\"actual\":\"800.00\"}");

        JsonNode mended = client.edit(CASES, "700", "800");
        assertThat(mended.at("/cases/failed").asInt()).isZero();
        assertThat(mended.at("/cases/ownPasses/0/name").asText()).isEqualTo("year three");
    }

    @Test
    void aMistakeHasItsLineAndLeavesNoStaleFigure() throws Exception {
        Client client = start(loans(1), null);
        JsonNode trial = client.edit(BACKSTOP, "UNSECURED, year == 3", "UNSECURED, yaer == 3");

        assertThat(trial.at("/problems/0/place/file").asText()).isEqualTo(BACKSTOP);
        assertThat(trial.at("/problems/0/place/line").asLong()).isEqualTo(lineOf("yaer"));
        assertThat(trial.get("moved").isNull()).isTrue();
        assertThat(client.get("rows", "table", "exposures").status()).isEqualTo(409);
        assertThat(client.get("why", "id", "001").status()).isEqualTo(409);
    }

    @Test
    void aGapIsAMistakeAtTheRuleThatItNames() throws Exception {
        JsonNode trial = start(loans(1), null).edit(BACKSTOP, "UNSECURED, year == 3", "UNSECURED, year == 30");
        assertThat(trial.at("/problems/0/message").asText()).startsWith("no rule of this date takes up");
        assertThat(trial.at("/problems/0/place/file").asText()).isEqualTo(BACKSTOP);
        assertThat(trial.get("moved").isNull()).isTrue();
    }

    @Test
    void itOpensOnBrokenRulesAndNoticesAMendingOnDisk() throws Exception {
        Path broken = Fixtures.write(folder.resolve("rules/broken.drl"), "rule \"unfinished\" when\n");
        Client client = start(loans(1), null);
        assertThat(client.finishedTrial().at("/problems/0/place/file").asText()).isEqualTo("rules/broken.drl");

        Files.delete(broken);
        assertThat(total(client.finishedTrial(), "npe_shortfall").get("after").asText())
                .isEqualTo("350.00");
    }

    @Test
    void aMalformedFileOfCasesIsAMistakeInThatFile() throws Exception {
        JsonNode trial = start(loans(1), null).edit(CASES, "700}", "700");
        assertThat(trial.at("/problems/0/place/file").asText()).isEqualTo(CASES);
        assertThat(trial.at("/problems/0/place/line").asInt()).isPositive();
    }

    @Test
    void anotherDateGivesAnotherResult() throws Exception {
        Client client = start(loans(1), null);
        client.post("date", Map.of("date", "2026-12-31")).json();
        JsonNode shortfall = total(client.finishedTrial(), "npe_shortfall");
        assertThat(shortfall.get("after").asText()).isEqualTo("1,000.00");
        assertThat(shortfall.get("change").asText()).isEmpty();
    }

    @Test
    void aLargeBookComesAPageAtATimeLargestFirst() throws Exception {
        Client client = start(loans(120), null);
        JsonNode first = client.get("rows", "table", "exposures").json();
        assertThat(first.get("total").asInt()).isEqualTo(120);
        assertThat(first.get("rows")).hasSize(50);
        assertThat(first.at("/rows/0/id").asText()).isEqualTo("00120");
        assertThat(client.get("rows", "table", "exposures", "page", "9").json().get("rows"))
                .hasSize(20);
        assertThat(client.get("rows", "table", "exposures", "filter", "0077")
                        .json()
                        .get("rows"))
                .hasSize(1);
    }

    @Test
    void everyHeadlineIsExplainedAndCet1LeadsDownToAFactorsLine() throws Exception {
        Client client = startOnExampleBank();
        for (JsonNode total : client.finishedTrial().at("/moved/totals")) {
            assertThat(client.get("why", "id", total.get("id").asText()).json().get("steps"))
                    .isNotEmpty();
        }
        assertThat(client.get("why", "id", "cet1").text())
                .contains("L-002", "{\"file\":\"" + BACKSTOP + "\",\"line\":" + lineOf("rule \"47c(2)(a)") + "}");
    }

    @Test
    void everySubjectOfTheExampleBankMakesACaseThatPasses() throws Exception {
        Client client = startOnExampleBank();
        List<String> subjects = Input.read(Fixtures.EXAMPLE_BANK).rows().stream()
                .filter(row -> row instanceof Exposure || row instanceof Holding)
                .map(Row::subject)
                .toList();
        List<ObjectNode> forms = new ArrayList<>();
        for (String subject : subjects) {
            ObjectNode form =
                    (ObjectNode) client.get("case", "subject", subject).json();
            assertThat(form.get("note").asText()).isEmpty();
            form.remove(List.of("files", "note"));
            forms.add(form.put("file", CASES)
                    .put("name", subject + ": \"odd\" # text\n- x")
                    .put("working", "a\nb: c"));
        }
        for (ObjectNode form : forms) {
            client.post("case", form).json();
        }
        JsonNode cases = client.finishedTrial().get("cases");
        assertThat(cases.get("failures")).isEmpty();
        assertThat(cases.get("passed").asInt()).isEqualTo(subjects.size() + 1);
        assertThat(Files.readString(folder.resolve(CASES))).startsWith(ONE_CASE);
    }

    @Test
    void aPolicyChangesTheResultButNotTheLawsCases() throws Exception {
        Path policy = Fixtures.copy(Path.of("testdata", "example-policy"), folder.resolve("cases/policy"));
        Client client = start(Input.read(Fixtures.EXAMPLE_BANK), policy);

        JsonNode cases = client.finishedTrial().get("cases");
        assertThat(cases.get("failures")).isEmpty();
        assertThat(cases.get("passed").asInt())
                .isEqualTo(GoldenData.ofPolicy(policy).size() + 1);
        assertThat(client.get("rows", "table", "deductions", "filter", "house rule")
                        .json()
                        .at("/rows/0/place/file")
                        .asText())
                .isEqualTo("policy/older-loans.drl");
        assertThat(client.get("case", "subject", "L-008").json().at("/files/0").asText())
                .startsWith("policy/");
    }

    @Test
    void completionDescribesColumnsAndDerivedFacts() throws Exception {
        assertThat(start(loans(1), null).get("vocabulary").text())
                .contains(
                        "\"name\":\"grossAmount\"",
                        "a row of exposures",
                        "ready for its factor",
                        "whose factor applies",
                        "InstitutionFigure",
                        "A condition that is failed.")
                .doesNotContain("{@", "@param", "PaymentTimetable");
    }
}
