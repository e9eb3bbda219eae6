package eu.ownfunds.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.facts.Money;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.ResultListener;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A result folder is whole or untouched, and holds on to what is not ours. */
class ResultFolderTest {
    private static final Input ONE = Input.of(Fixtures.loan("one").build());
    private static final Input TWO =
            Input.of(Fixtures.loan("two").grossAmount(Money.of(2000)).build());
    private static final ResultListener FAILING = new ResultListener() {
        @Override
        public void onExposure(ExposureResult exposure) {
            throw new IllegalStateException("part way");
        }
    };

    @TempDir
    Path folder;

    private void write(Input input) {
        Fixtures.ENGINE.assessInto(folder, input, Fixtures.DATE);
    }

    @Test
    void aRunReplacesOursAndKeepsTheRest() throws IOException {
        Fixtures.write(folder.resolve("notes.txt"), "mine");
        Fixtures.write(folder.resolve("old/report.csv"), "mine");
        write(ONE);
        write(TWO);
        assertThat(Fixtures.contents(folder))
                .containsOnlyKeys(
                        "notes.txt",
                        "old",
                        "summary.json",
                        "exposures.csv",
                        "deductions.csv",
                        "findings.csv",
                        "figures.csv")
                .containsEntry("notes.txt", "mine");
        assertThat(folder.resolve("exposures.csv")).content().contains("two").doesNotContain("one");
    }

    @ParameterizedTest
    @ValueSource(strings = {"exposures.csv", "summary.json", "figures.csv"})
    void someoneElsesFileUnderOurNameStopsTheRun(String name) throws IOException {
        Fixtures.write(folder.resolve(name), "exposure_id,origination_date,gross_amount\n");
        Map<String, String> before = Fixtures.contents(folder);
        assertThatThrownBy(() -> write(ONE))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining(name + " that ownfunds did not write");
        assertThat(Fixtures.contents(folder)).isEqualTo(before);
    }

    @Test
    void aFailedRunLeavesTheLastResultsWhole() throws IOException {
        write(ONE);
        Map<String, String> before = Fixtures.contents(folder);
        assertThatThrownBy(() -> Fixtures.ENGINE.assessInto(folder, TWO, Fixtures.DATE, FAILING))
                .hasMessage("part way");
        assertThatThrownBy(() -> Fixtures.ENGINE.assessInto(folder.resolve("new"), TWO, Fixtures.DATE, FAILING))
                .hasMessage("part way");
        assertThat(Fixtures.contents(folder)).isEqualTo(before);
    }

    @Test
    void whatAKilledRunLeftIsClearedAway() throws IOException {
        Fixtures.write(folder.resolve(".ownfunds-incomplete/exposures.csv"), "half a ro");
        Fixtures.write(folder.resolve(".ownfunds-lock"), "");
        write(ONE);
        assertThat(Fixtures.contents(folder).keySet()).contains("summary.json").noneMatch(name -> name.startsWith("."));
    }

    @Test
    void runsAtOnceTakeTurns() throws IOException {
        write(ONE);
        Map<String, String> one = Fixtures.contents(folder);
        write(TWO);
        Map<String, String> two = Fixtures.contents(folder);
        Stream.of(ONE, TWO, ONE, TWO, ONE, TWO).parallel().forEach(this::write);
        assertThat(Fixtures.contents(folder)).isIn(List.of(one, two));
    }
}
