package eu.ownfunds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code ownfunds check}. */
class CheckTest {
    private static final String RULE = """
            rule "large" @cites("CRR 47a") @from("2019-04-26")
            when
                Exposure(grossAmount > Money.ZERO)
            then
                insert(Finding.info("large"));
            end
            """;

    @TempDir
    Path folder;

    @Test
    void soundRulesGiveOneLine() {
        Fixtures.write(folder.resolve("a.drl"), RULE);
        Call call = Call.of("check", "--rules", folder);
        assertThat(call.out().lines()).containsExactly("No mistakes in 1 rule of 1 file.");
        assertThat(call.status()).isZero();
    }

    @Test
    void eachMistakeComesWithAPathToOpenAndItsLine() {
        Path law = Fixtures.write(folder.resolve("law/crr/a.drl"), RULE.replace("grossAmount", "gross_amt"));
        Path ours = Fixtures.write(
                folder.resolve("ours/b.drl"),
                RULE.replace("rule \"large", "rule \"ours").replace(");", ")"));
        Call call = Call.of("check", "--rules", folder.resolve("law"), "--policy", folder.resolve("ours"));
        assertThat(call.out().lines())
                .containsExactly(
                        law + ":3: `Exposure` has no `gross_amt`; did you mean `grossAmount`?",
                        "    3 | Exposure(gross_amt > Money.ZERO)",
                        ours + ":5: a semicolon is missing; end this line with `;`",
                        "    5 | insert(Finding.info(\"large\"))",
                        "2 mistakes.");
        assertThat(call.status()).isEqualTo(1);
    }

    @Test
    void aRunIsRefusedForTheSameMistake() {
        Fixtures.write(folder.resolve("a.drl"), RULE.replace("Money.ZERO", "0"));
        Call.of("run", Fixtures.EXAMPLE_BANK, "--rules", folder).assertRefused("a.drl:3: ", "write `Money.ZERO`");
    }

    @Test
    void aFileInAnotherEncodingIsAMistake() throws IOException {
        Path file = Files.write(folder.resolve("a.drl"), new byte[] {'/', '/', (byte) 0xE9, '\n'});
        Call call = Call.of("check", "--rules", folder);
        assertThat(call.out()).startsWith(file + ":1: the file is not UTF-8");
        assertThat(call.status()).isEqualTo(1);
    }

    @Test
    void aMissingFolderIsAFaultOfTheCall() {
        Call.of("check", "--rules", folder.resolve("none")).assertRefused("there is no such folder");
    }

    @Test
    void theLineShownCannotActOnTheTerminal() {
        Fixtures.write(folder.resolve("a.drl"), RULE.replace("Money.ZERO", "\u001b[2J"));
        assertThat(Call.of("check", "--rules", folder).out())
                .contains("<U+001B>")
                .doesNotContain("\u001b");
    }
}
