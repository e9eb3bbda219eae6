package eu.ownfunds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code ownfunds test} never passes a case that checks nothing. */
class TestCommandTest {
    private static final String CASE = """
            - name: year three
              date: 2025-12-31
              exposures: [{exposure_id: L1, origination_date: 2020-01-15, gross_amount: 1000, npe_date: 2023-06-30}]
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "expect: {L1: {shortfall: 351}}|L1 shortfall: expected 351, actual 350.00",
                "expect: {L2: {shortfall: 350}}|L2: the result has no such subject",
                "expect: {L2: {findings: []}}|L2: the result has no such subject",
                "expect: {L1: {shortfal: 350}}|did you mean shortfall",
                "expect: {L1: {shortfal: none}}|nothing of this name",
                "expect: {cet1: 0}|expected 0, actual none",
                "expect: {own_funds: {cet1: 0}}|actual none",
                "expect: {deductions: {CRR 99(9): none}}|nothing of this name",
                "expect: {L1: {findings: [breach CRR 47a(4)]}}|actual []",
                "expect: {L1: {says: cured}}|expected a finding",
                "expect: {L1: {}}|nothing is expected",
                "expect: {}|nothing is expected",
                "expected: {L1: {year: 3}}|needs either",
                "refused: duplicate|but it was assessed"
            })
    void aCaseFailsWithItsNameAndWhatDiffers(String expectation, String message) {
        Call call = Call.of("test", Fixtures.write(folder.resolve("a.yaml"), CASE + "  " + expectation + "\n"));
        assertThat(call.out()).contains("a.yaml:1: year three", message, "0 passed, 1 failed");
        assertThat(call.status()).isEqualTo(1);
    }

    @Test
    void aSoundCasePassesAndCoverageListsTheRest() {
        Call call = Call.of(
                "test",
                "--coverage",
                Fixtures.write(
                        folder.resolve("a.yaml"),
                        CASE + "  expect: {L1: {year: 3, shortfall: 350}, npe: {shortfall: 350}}\n"));
        assertThat(call.out()).contains("1 passed, 0 failed", "[CRR 47c(2)(b)]").doesNotContain("[CRR 47c(2)(a)]");
        assertThat(call.status()).isZero();
    }

    @Test
    void noCaseAtAllIsAFault() {
        Call.of("test", folder).assertRefused("there is no case here");
    }

    @Test
    void updateRewritesAWholeReturnAndNeverACase() throws IOException {
        Path bank = Fixtures.copy(Fixtures.EXAMPLE_BANK, folder.resolve("bank"));
        Path summary = bank.resolve("expected/summary.json");
        Files.writeString(summary, Files.readString(summary).replaceAll("\"[0-9a-f]{64}\"", "\"other\""));
        assertThat(Call.of("test", bank).status()).isZero();

        Files.writeString(
                bank.resolve("capital.csv"), Files.readString(bank.resolve("capital.csv")) + "other_cet1,1\n");
        assertThat(Call.of("test", bank).out())
                .contains("summary.json own_funds cet1: expected", "figures.csv: actual   other_cet1,,1.00");

        String wrong = CASE + "  expect: {L1: {shortfall: 1}}\n";
        Path cases = Fixtures.write(folder.resolve("a.yaml"), wrong);
        assertThat(Call.of("test", "--update", folder).out())
                .contains("UPDATED " + summary, "1 passed, 1 failed")
                .doesNotContain("exposures.csv");
        assertThat(cases).hasContent(wrong);
    }
}
