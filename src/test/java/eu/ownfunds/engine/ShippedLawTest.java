package eu.ownfunds.engine;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which edits count as edits of the law. */
class ShippedLawTest {
    private static final RuleFolder LAW = RuleFolder.at(Fixtures.RULES);
    private static final String FILE = "crr/art-025.drl";
    private static final String TEXT = LAW.texts().get(FILE);
    private static final String NAME = "25: Tier 1 is CET1 plus AT1";

    private static List<String> editedBy(String text) {
        return ShippedLaw.editedIn(LAW.withText(FILE, text));
    }

    @Test
    void theRecordIsThatOfTheRules() throws IOException {
        Path record = Path.of("src/main/resources", ShippedLaw.RECORD);
        if (System.getProperty("manual.update") != null) {
            Files.writeString(record, ShippedLaw.recordOf(LAW));
        }
        assertThat(Files.readString(record).equals(ShippedLaw.recordOf(LAW)))
                .as("%s is current; if not, run: mvn test -Dtest='ShippedLawTest#theRecord*' -Dmanual.update", record)
                .isTrue();
    }

    @Test
    void everyRuleIsFoundInItsText() {
        assertThat(Fingerprints.of(LAW).keySet())
                .containsExactlyInAnyOrderElementsOf(Fixtures.ENGINE.rules().stream()
                        .map(rule -> rule.name())
                        .toList());
    }

    @Test
    void commentsAndLayoutAreNoEdit() {
        assertThat(editedBy("// Read on Monday.\n" + TEXT.replace("\n    ", " /* ours */\n\t")))
                .isEmpty();
    }

    @Test
    void aChangedRuleIsNamed() {
        assertThat(editedBy(TEXT.replace("plus($at1)", "minus($at1)"))).containsExactly(NAME);
        assertThat(editedBy(TEXT.replace("2014-01-01", "2014-01-02"))).containsExactly(NAME);
    }

    @Test
    void soAreAnAddedAndARemovedOne() {
        assertThat(editedBy(TEXT + TEXT.replace(NAME, "ours"))).containsExactly("ours");
        assertThat(editedBy(TEXT.replaceAll("(?m)^", "// "))).containsExactly(NAME);
    }

    @Test
    void anotherOrderOfStagesIsAnEdit() {
        String stages = LAW.texts().get(Stages.FILE);
        assertThat(ShippedLaw.editedIn(LAW.withText(Stages.FILE, stages + "ours\n")))
                .containsExactly(Stages.FILE);
    }

    @Test
    void aPolicyIsNoEdit() {
        assertThat(ShippedLaw.editedIn(LAW.withPolicy(Path.of("testdata/example-policy"))))
                .isEmpty();
    }
}
