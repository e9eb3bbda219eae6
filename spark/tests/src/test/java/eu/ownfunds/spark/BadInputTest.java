package eu.ownfunds.spark;

import static eu.ownfunds.spark.Local.SPARK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.errors.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What one process refuses is refused whatever the partitions, and a failed job changes nothing. */
class BadInputTest {
    private static final String HEADER = "exposure_id,obligor_id,origination_date,gross_amount\n";
    private static final AtomicInteger READS = new AtomicInteger();

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Twelve sound loans, and then these rows. */
    private void loans(String rows) throws IOException {
        write(
                "in/exposures.csv",
                IntStream.rangeClosed(1, 12)
                        .mapToObj(number -> "L" + number + ",O" + number + ",2020-01-15,1000\n")
                        .collect(Collectors.joining("", HEADER, rows)));
    }

    private Local.Ran run(Object... more) {
        return Local.run(Stream.concat(
                        Stream.of(
                                folder.resolve("in"),
                                "--date",
                                Bank.DATE,
                                "--partitions",
                                3,
                                "--out",
                                folder.resolve("out")),
                        Stream.of(more))
                .toArray());
    }

    private static String refusal(Local.Ran ran) {
        assertThat(ran.status()).as(ran.err()).isEqualTo(2);
        assertThat(ran.out()).isEmpty();
        assertThat(ran.err()).doesNotContain("\tat ");
        return ran.err();
    }

    @Test
    void theFaultsOfAllPartitionsAreListedInOrder() throws IOException {
        loans("L1,O2,2020-01-15,5\n L1,O3,2020-01-15,5\nL1,,2020-01-15,5\n,O4,2020-01-15,5\nL13,O5,2020-01-15,-5\n");
        write("in/protection.csv", "exposure_id,kind,amount\nL2,other_funded,5\nO2,other_funded,5\n");
        assertThat(refusal(run()).lines())
                .zipSatisfy(
                        List.of(
                                "exposures, row 13, .*a duplicate of row 1;.*",
                                "exposures, row 14, .*a duplicate of row 1;.*",
                                "exposures, row 15, .*a duplicate of row 1;.*",
                                "exposures, row 16, column exposure_id.*required",
                                "exposures, row 17, column gross_amount.*zero or more",
                                "protection, row 2, .*\"O2\"; expected an id that is in the table exposures"),
                        (line, expected) -> assertThat(line).matches("error: " + expected));
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void noFormatIsLeftForAPartitionToDecide() throws IOException {
        loans("A,,13/01/2020,5\nB,,2020-01-15,\"1.000,50\"\nC,,2020-01-15,1.250\n");
        assertThat(refusal(run()))
                .contains("\"13/01/2020\"; on Spark", "\"1.000,50\"; on Spark", "\"1.250\"; the point may mark");
    }

    @Test
    void norIsThatOfABanksOwnColumn() throws IOException {
        write(
                "in/exposures.csv",
                HEADER.strip() + ",reviewed\nA,O1,2020-01-15,5,13/01/2024\nB,O1,2020-01-15,5,02/03/2024\n");
        write("policy/review.drl", """
                rule "The last review is reported"
                    @cites("Policy 2") @from("2021-01-01")
                when
                    $e : Exposure(exposureId == "B")
                then
                    insert(Finding.info("Reviewed on " + $e.extra().date("reviewed") + ".").about($e));
                end
                """);
        assertThat(refusal(run("--policy", folder.resolve("policy"))))
                .contains("column reviewed: found \"02/03/2024\"");
    }

    @Test
    void oneRowSettlesThePointForEveryPartition() throws IOException {
        loans("A,O1,2020-01-15,1.250\nB,O2,2020-01-15,1.250\nC,O3,2020-01-15,0.5\n");
        assertThat(run().status()).isZero();
        assertThat(String.join(
                        "", Outputs.contents(folder.resolve("out/exposures")).values()))
                .contains("A,performing,,1.25,", "B,performing,,1.25,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exposures.csv | exposure_id,origination_date,gross_amount,writen_off | did you mean written_off",
                "exposures.csv | exposure_id,origination_date,gross_amount~L1,2020-01-15,1,000 | cannot be read",
                "exposures.csv | exposure_id,origination_date,gross_amount,written_off~L1,2020-01-15,1 | cannot be read",
                "protection.csv | '' | no columns",
                "protecton.csv | exposure_id | did you mean protection",
                "protection.parquet | this is not Parquet | cannot be read",
                "protection.xlsx | a workbook | ends in .parquet or .csv",
                "Exposures.csv | exposure_id,origination_date,gross_amount | given twice",
                "capital.csv | item,amount~goodwil,5 | did you mean goodwill"
            })
    void aBadTableIsNamed(String file, String text, String message) throws IOException {
        loans("");
        write("in/" + file, text.replace('~', '\n'));
        assertThat(refusal(run())).contains(message);
    }

    @Test
    void aWrongCallIsExplained() throws IOException {
        loans("");
        assertThat(refusal(Local.run(folder.resolve("in")))).contains("there is no reporting date");
        assertThat(refusal(Local.run(folder.resolve("in"), "--date", "2001-01-01")))
                .contains("no rule applies");
        assertThat(refusal(Local.run(folder.resolve("in"), "--date", "2025-02-30")))
                .contains("a date that exists");
        assertThat(refusal(Local.run(folder.resolve("in"), "--partitions", 0))).contains("at least one partition");
        assertThat(refusal(Local.run(folder.resolve("nowhere")))).contains("no such folder");
        assertThat(refusal(Local.run("jdbc:h2:mem:"))).contains("needs --table");
    }

    @Test
    void aRuleThatFailsOnAnExecutorLeavesTheEarlierResults() throws IOException {
        loans("");
        write("out/notes.txt", "mine");
        assertThat(run().status()).isZero();
        Map<String, String> before = Outputs.contents(folder.resolve("out"));
        write("policy/broken.drl", """
                rule "One loan is divided by nothing"
                    @cites("Policy 1") @from("2021-01-01")
                when
                    $e : Exposure(exposureId == "L7")
                then
                    insert(Figure.of("share", $e.grossAmount().over(Money.ZERO)).about($e));
                end
                """);
        assertThat(refusal(run("--policy", folder.resolve("policy")))).contains("policy/broken.drl:1", "failed");
        assertThat(Outputs.contents(folder.resolve("out")))
                .containsKey("notes.txt")
                .isEqualTo(before);
    }

    @Test
    void editedRulesReachThePartitions() throws IOException {
        Path law = Bank.TESTDATA.resolveSibling("rules");
        for (String file : Outputs.contents(law).keySet()) {
            write("rules/" + file, Files.readString(law.resolve(file)));
        }
        write("rules/crr/seen.drl", """
                rule "Each loan is reported"
                    @cites("CRR 47a(1)") @from("2021-01-01")
                when
                    $e : Exposure()
                then
                    insert(Finding.breach("Seen.").about($e));
                end
                """);
        loans("");
        Local.Ran ran = run("--rules", folder.resolve("rules"), "--fail-on", "breach");
        assertThat(ran.status()).as(ran.err()).isEqualTo(1);
        assertThat(ran.out()).containsPattern("breach +12\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"summary.json", "exposures.csv", "exposures/part-00000.csv", "corep/notes.txt"})
    void aFileOfSomeoneElsesIsNotReplaced(String name) throws IOException {
        loans("");
        write("out/" + name, "mine");
        assertThat(refusal(run())).contains("it holds a " + name);
        assertThat(Outputs.contents(folder.resolve("out"))).isEqualTo(Map.of(name, "mine"));
    }

    @Test
    void aSourceThatChangesDuringTheJobIsRefused() {
        Dataset<Row> loans = SPARK.createDataFrame(
                SPARK.range(0, 1, 1, 1)
                        .javaRDD()
                        .map(unused -> RowFactory.create("L1", "2020-01-15", READS.incrementAndGet())),
                StructType.fromDDL("exposure_id STRING, origination_date STRING, gross_amount INT"));
        assertThatThrownBy(() -> SparkOwnFunds.builder().build().assess(SPARK, Map.of("exposures", loans), Bank.DATE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("gave other rows");
    }
}
