package eu.ownfunds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands {@code explain} and {@code diff}. */
class UnderstandingTest {
    @TempDir
    Path folder;

    @Test
    void theManualShowsWhatTheCommandsPrint() throws IOException {
        Path after = Fixtures.editedRules(folder, "crr/art-047c.drl", "\"35%\"", "\"40%\"");
        String explained = Call.of("explain", Fixtures.EXAMPLE_BANK, "L-002", "--depth", "3")
                .out();
        String moved = Call.of(
                        "diff", Fixtures.EXAMPLE_BANK, "--rules", after, "--against", Fixtures.RULES, "--top", "2")
                .out();
        assertThat(withoutLineNumbers(Files.readString(Path.of("docs/understanding.md"))))
                .contains(withoutLineNumbers(explained.substring(0, explained.indexOf("[7]"))))
                .contains(withoutLineNumbers(moved));
    }

    private static String withoutLineNumbers(String text) {
        return text.replaceAll("\\.drl:\\d+", ".drl").replace("\r\n", "\n").strip();
    }

    @Test
    void anUnknownIdGetsASuggestion() {
        Call.of("explain", Fixtures.EXAMPLE_BANK, "H-INSURR").assertRefused("did you mean H-INSURER?");
        Call.of("explain", Fixtures.EXAMPLE_BANK, "CET1").assertRefused("did you mean cet1?");
        Call.of("explain", Fixtures.EXAMPLE_BANK, "").assertRefused("empty");
    }

    @Test
    void theCommandThatGoesFurtherKeepsTheDate() {
        assertThat(Call.of("explain", Fixtures.EXAMPLE_BANK, "cet1", "--date", "2026-03-31")
                        .out())
                .contains("explain " + Fixtures.EXAMPLE_BANK + " --date 2026-03-31 L-003");
    }

    @Test
    void badOptionsAreRefused() {
        Call.of("explain", Fixtures.EXAMPLE_BANK, "cet1", "--depth", "-1").assertRefused("--depth");
        Call.of("diff", Fixtures.EXAMPLE_BANK).assertRefused("--against");
        Call.of("diff", Fixtures.EXAMPLE_BANK, "--against", folder.resolve("absent"))
                .assertRefused("no such folder");
    }

    @Test
    void aCellCannotActOnTheTerminal() {
        Path input = Fixtures.write(
                folder.resolve("loans.csv"),
                "exposure_id,origination_date,gross_amount,branch\nL1,2020-01-15,1000,a\033[2Jb\n");
        Call call = Call.of("explain", input, "L1", "--date", Fixtures.DATE);
        assertThat(call.status()).isZero();
        assertThat(call.out()).contains("L1 is performing", "loans.csv, row 2", "branch a<U+001B>[2Jb");
    }

    @Test
    void theFolderToCompareAgainstIsTheSideBefore() throws IOException {
        Path before = Fixtures.editedRules(folder, "crr/art-047c.drl", "\"35%\"", "\"30%\"");
        Call call = Call.of("diff", Fixtures.EXAMPLE_BANK, "--against", before);
        assertThat(call.status()).isZero();
        assertThat(call.out())
                .contains("L-002: shortfall 1,200,000.00 -> 1,600,000.00 (+400,000.00)", "edited: CRR 47c(2)(a)");
    }

    @Test
    void theSameRulesMoveNothing() {
        Call call = Call.of("diff", Fixtures.EXAMPLE_BANK, "--against", Fixtures.RULES);
        assertThat(call.status()).isZero();
        assertThat(call.out()).contains("CET1", "nothing moved").doesNotContain("->");
    }
}
