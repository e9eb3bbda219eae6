package eu.ownfunds;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.results.Difference;
import eu.ownfunds.results.ResultPage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An edit that fails the validation of COREP shows wherever findings are listed. */
class SameValidationTest {
    @Test
    void aDiffAndTheWorkbenchsTablesHaveTheFailure(@TempDir Path folder) throws IOException {
        Path rules = Fixtures.editedRules(folder, "crr/art-047c.drl", "Rate.of(\"0%\")", "Rate.of(\"10%\")");
        OwnFunds edited = OwnFunds.builder().rules(rules).build();
        // The template has no cell for a minimum in the second year.
        LocalDate since = LocalDate.of(2024, 6, 30);
        Input input = Input.of(Fixtures.loan("A").npeDate(since).build());

        Difference moved = edited.diff(Fixtures.ENGINE, input, Fixtures.DATE);
        ResultPage.Source tables = edited.browse(input, Fixtures.DATE);

        assertThat(moved.findings().shown())
                .filteredOn(change -> change.before() == null)
                .extracting(change -> change.rule().article())
                .contains("EBA v09646_m");
        assertThat(edited.assess(input, Fixtures.DATE).findings())
                .filteredOn(finding -> finding.article().equals("EBA v09646_m"))
                .hasSize(tables.page("findings", "v09646_m", 0).orElseThrow().total());
    }
}
