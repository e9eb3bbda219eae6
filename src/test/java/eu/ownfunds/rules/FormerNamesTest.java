package eu.ownfunds.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.Fixtures;
import eu.ownfunds.results.RuleSource;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A former name that leads nowhere would switch a rule back on unnoticed. */
class FormerNamesTest {
    @Test
    void everySuccessorIsARuleOfToday() throws IOException {
        List<String> successors = Files.readAllLines(Fixtures.RULES.resolve(FormerNames.FILE)).stream()
                .filter(line -> !line.startsWith("#") && line.contains(" => "))
                .map(line -> line.substring(line.indexOf(" => ") + 4))
                .toList();
        assertThat(successors)
                .isNotEmpty()
                .isSubsetOf(
                        Fixtures.ENGINE.rules().stream().map(RuleSource::name).toList());
    }

    @Test
    void aLineWithoutAnArrowIsAMistake() {
        assertThatThrownBy(() -> new FormerNames("# names\nold -> new\n"))
                .hasMessageStartingWith("former-names.txt:2:");
    }
}
