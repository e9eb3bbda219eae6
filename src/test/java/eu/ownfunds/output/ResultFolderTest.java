package eu.ownfunds.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.writer.CsvWriter;
import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.ResultListener;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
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
                        "corep",
                        "report.html",
                        "summary.json",
                        "exposures.csv",
                        "deductions.csv",
                        "findings.csv",
                        "figures.csv")
                .containsEntry("notes.txt", "mine");
        assertThat(folder.resolve("exposures.csv")).content().contains("two").doesNotContain("one");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exposures.csv",
                "summary.json",
                "figures.csv",
                "report.html",
                "corep",
                "corep/C_01.00.csv",
                "corep/corep.xlsx"
            })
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
    void noTemplateOfAnEarlierRunStays() throws IOException {
        Fixtures.ENGINE.assessInto(folder, Input.read(Fixtures.EXAMPLE_BANK), LocalDate.of(2026, 6, 30));
        Fixtures.write(folder.resolve("corep/MINE.IND_DE_COREP040000_COREPOF_2025-03-31_1.zip"), "mine");
        write(ONE);
        assertThat(Fixtures.contents(folder.resolve("corep")))
                .containsOnlyKeys(
                        "C_35.01.csv",
                        "C_35.02.csv",
                        "C_35.03.csv",
                        "README.txt",
                        "corep.xlsx",
                        "NOLEI.IND_XX_COREP040000_COREPOF_2025-12-31_20251231000000000.zip",
                        "MINE.IND_DE_COREP040000_COREPOF_2025-03-31_1.zip");
    }

    @Test
    void aResultWithoutTemplatesHasNoFolderForThem() {
        write(ONE);
        write(Input.of(Institution.builder().name("Empty").build()));
        assertThat(folder.resolve("corep")).doesNotExist();
        assertThat(folder.resolve("summary.json")).exists();
    }

    @Test
    void commandsLeaveEachOthersFilesAlone() throws IOException {
        write(ONE);
        Map<String, String> run = Fixtures.contents(folder);
        ResultFolder.write(folder, Waiting.FILES, aside -> Files.writeString(aside.resolve("other.csv"), "a\n1\n"));
        assertThat(Fixtures.contents(folder)).containsAllEntriesOf(run);
        write(TWO);
        assertThat(folder.resolve("other.csv")).hasContent("a\n1\n");
    }

    /** Writes half a file, says so, and waits to be stopped. */
    static final class Waiting {
        static final List<ResultFile> FILES = List.of(ResultFile.csv("other.csv", List.of("a")));

        private Waiting() {}

        public static void main(String[] arguments) {
            ResultFolder.write(Path.of(arguments[0]), FILES, aside -> {
                Files.writeString(aside.resolve("other.csv"), "a\nhalf");
                System.out.println("writing");
                return System.in.read();
            });
        }
    }

    @Test
    void aStopSignalLeavesTheLastResultsAndNoLitter() throws IOException, InterruptedException {
        Fixtures.write(folder.resolve("other.csv"), "a\nearlier\n");
        for (Path target : List.of(folder, folder.resolve("new/deeper"))) {
            Process run = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-cp",
                            System.getProperty("java.class.path"),
                            Waiting.class.getName(),
                            target.toString())
                    .start();
            try (BufferedReader said = run.inputReader(StandardCharsets.UTF_8)) {
                assertThat(said.readLine()).isEqualTo("writing");
                run.toHandle().destroy();
                assertThat(run.waitFor()).isNotZero();
            }
            assertThat(Fixtures.contents(folder)).isEqualTo(Map.of("other.csv", "a\nearlier\n"));
        }
    }

    @Test
    void aFullDiskLeavesTheLastResultsAndNoLitter() throws IOException {
        Fixtures.write(folder.resolve("other.csv"), "a\nearlier\n");
        assertThatThrownBy(() -> ResultFolder.write(folder, Waiting.FILES, aside -> {
                    Files.writeString(aside.resolve("other.csv"), "a\nhalf");
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("cannot be written here: No space left");
        assertThat(Fixtures.contents(folder)).isEqualTo(Map.of("other.csv", "a\nearlier\n"));
    }

    @Test
    void exposuresAreWrittenAsTheCsvLibraryWouldWriteThem() throws IOException {
        Input input = Input.of(Stream.of("plain", "#1", "a#", "a,b", "a\"b", "a\nb", "=1", "-5", "-x", "é€😀", "a b")
                .flatMap(id -> Stream.of(
                        Fixtures.loan(id)
                                .npeDate(null)
                                .grossAmount(Money.of("0.05"))
                                .build(),
                        Fixtures.loan(id + "n").build(),
                        Fixtures.loan(id + "t").tradingBook(true).build()))
                .toList());
        write(input);
        try (CsvWriter csv = CsvText.create(folder.resolve("library.csv"))) {
            csv.writeRecord(ResultTable.EXPOSURES.columns());
            Fixtures.ENGINE
                    .assess(input, Fixtures.DATE)
                    .exposures()
                    .forEach(each -> csv.writeRecord(ResultTable.row(each)));
        }
        assertThat(folder.resolve("exposures.csv")).hasSameBinaryContentAs(folder.resolve("library.csv"));
        assertThat(folder.resolve("exposures.csv")).content().contains("\nplain,performing,,0.05,,,,CRR");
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
