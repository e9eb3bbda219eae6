package eu.ownfunds.spark;

import static eu.ownfunds.spark.Local.SPARK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Money;
import eu.ownfunds.results.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of source gives what a single process gives. */
class SourcesTest {
    @TempDir
    static Path shared;

    private static Path bank;
    private static Path expected;

    @TempDir
    Path folder;

    @BeforeAll
    static void assessInOneProcess() throws IOException {
        bank = Bank.write(shared.resolve("bank [2025]"), 600);
        expected = Outputs.ofOneProcess(bank, shared.resolve("expected"));
    }

    private void assertSameAs(Path single, Object... arguments) throws IOException {
        Path out = folder.resolve("out");
        Local.Ran ran = Local.run(Stream.concat(Stream.of(arguments), Stream.of("--policy", Bank.POLICY, "--out", out))
                .toArray());
        assertThat(ran.status()).as(ran.err()).isZero();
        Outputs.assertSame(out, single);
    }

    @Test
    void theBookHasWhatPartitionsCouldGetWrong() throws IOException {
        assertThat(Files.readString(expected.resolve("figures.csv")))
                .contains("irb_shortfall_share,", "house_minimum,");
        assertThat(Files.readString(expected.resolve("exposures.csv"))).contains("47a(3)");
        assertThat(Files.readString(expected.resolve("deductions.csv"))).contains("house rule:");
        assertThat(expected.resolve("corep/C_35.01.csv")).exists();
    }

    @Test
    void csvFilesInAnyNumberOfPartitions() throws IOException {
        assertSameAs(expected, bank, "--partitions", 7);
        String summary = Files.readString(folder.resolve("out/summary.json"));
        assertSameAs(expected, bank, "--partitions", 1);
        assertThat(folder.resolve("out/summary.json")).hasContent(summary);
    }

    @Test
    void parquetFilesWithTypedColumns() throws IOException {
        Path input = copyWithout("exposures.csv", "protection.csv");
        text("exposures")
                .selectExpr(
                        "exposure_id AS `Exposure ID`",
                        "obligor_id",
                        "CAST(origination_date AS DATE) AS origination_date",
                        "CAST(gross_amount AS DECIMAL(38, 26)) AS gross_amount",
                        "CAST(npe_date || 'T00:00:00Z' AS TIMESTAMP) AS npe_date",
                        "CAST(days_past_due AS INT) AS days_past_due",
                        "defaulted = 'yes' AS defaulted",
                        "CAST(specific_adjustments AS DOUBLE) AS specific_adjustments",
                        "expected_loss",
                        "currency",
                        "board_exemption = 'yes' AS board_exemption",
                        "array(1, 2) AS `tags.all`")
                .repartition(3)
                .write()
                .parquet(input.resolve("exposures.parquet").toString());
        text("protection").write().parquet(input.resolve("protection.parquet").toString());
        assertSameAs(expected, input);
    }

    private Path loans(String file, String text) throws IOException {
        Path path = folder.resolve("in").resolve(file);
        Files.createDirectories(path.getParent());
        Files.writeString(path, text);
        return folder.resolve("in");
    }

    @ParameterizedTest
    @CsvSource({"exposures.csv/late/b.csv", "exposures.csv/_b.csv", "exposures.csv/branch=2/b.csv", "_protection.csv"})
    void aFileThatSparkWouldPassOverIsRefused(String file) throws IOException {
        loans("exposures.csv/a.csv", "exposure_id,origination_date,gross_amount\nA,2021-03-04,5\n");
        Path input = loans(file, "exposure_id,origination_date,gross_amount\nB,2021-03-04,5\n");
        Local.Ran ran = Local.run(input, "--date", "2025-12-31", "--out", folder.resolve("out"));
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err()).contains(file);
    }

    @Test
    void partitionFoldersKeepTheirIdsAsText() throws IOException {
        String rows = "origination_date,gross_amount,npe_date\n2021-03-04,5,2021-09-30\n";
        loans("exposures.csv/exposure_id=042/a.csv", rows);
        Path input = loans("exposures.csv/exposure_id=42/a.csv", rows);
        Local.Ran ran = Local.run(input, "--date", "2025-12-31", "--partitions", 1, "--out", folder.resolve("out"));
        assertThat(ran.status()).as(ran.err()).isZero();
        assertThat(folder.resolve("out/exposures/part-00000.csv")).content().contains("\n042,", "\n42,");
    }

    @Test
    void theResidueOfADoubleIsZero() {
        Dataset<Row> loans = SPARK.sql("SELECT 'A' AS exposure_id, DATE'2021-03-04' AS origination_date,"
                + " DATE'2021-09-30' AS npe_date, 5 AS gross_amount, 0.3D - 0.1D - 0.2D AS specific_adjustments");
        Summary summary =
                SparkOwnFunds.builder().build().assess(SPARK, Map.of("exposures", loans), LocalDate.of(2025, 12, 31));
        // Unsecured, and in its fifth year: all of the 5 is to be covered.
        assertThat(summary.npe().orElseThrow().shortfall()).isEqualTo(Money.of("5"));
    }

    private Dataset<Row> text(String table) throws IOException {
        Path file = Files.copy(bank.resolve(table + ".csv"), folder.resolve(table + ".csv"));
        return SPARK.read().option("header", true).csv(file.toString());
    }

    private Path copyWithout(String... names) throws IOException {
        Path input = Bank.write(folder.resolve("input"), 600);
        for (String name : names) {
            Files.delete(input.resolve(name));
        }
        return input;
    }

    @Test
    void aDatabase() throws IOException, SQLException {
        String url = "jdbc:h2:mem:bank";
        List<Object> arguments = new ArrayList<>(List.of(url, "--table", "exposures=LOANS"));
        try (Connection database = DriverManager.getConnection(url, "officer", "example");
                Statement sql = database.createStatement()) {
            sql.execute("CREATE TABLE loans (exposure_id VARCHAR(20), obligor_id VARCHAR(20), origination_date DATE,"
                    + " gross_amount DECIMAL(18, 2), npe_date TIMESTAMP, days_past_due INT, defaulted BOOLEAN,"
                    + " specific_adjustments DOUBLE PRECISION, expected_loss DECIMAL(20, 6), currency CHAR(3),"
                    + " board_exemption VARCHAR(3)) AS SELECT * FROM CSVREAD('" + bank.resolve("exposures.csv") + "')");
            sql.execute("UPDATE loans SET npe_date = DATEADD(HOUR, 23, npe_date)");
            for (String file : Outputs.contents(bank).keySet()) {
                String table = file.replace(".csv", "");
                if (!table.equals("exposures")) {
                    sql.execute("CREATE TABLE " + table + " AS SELECT * FROM CSVREAD('" + bank.resolve(file) + "')");
                    arguments.addAll(List.of("--table", table));
                }
            }
            Path options = Files.writeString(folder.resolve("jdbc.properties"), "user=officer\npassword=example\n");
            arguments.addAll(List.of("--jdbc-options", options));
            assertSameAs(expected, arguments.toArray());

            Local.Ran absent = Local.run(url, "--table", "exposures=NOTHING", "--jdbc-options", options);
            assertThat(absent.status()).isEqualTo(2);
            assertThat(absent.err()).contains("exposures: cannot be read", "NOTHING");
        }
    }

    @Test
    void anInputWithoutALoanBook() throws IOException {
        Path input = copyWithout("exposures.csv", "protection.csv", "forbearance.csv");
        assertSameAs(Outputs.ofOneProcess(input, folder.resolve("single")), input);
    }

    @Test
    void mostPartitionsMayBeEmpty() throws IOException {
        Path input = Bank.TESTDATA.resolve("example-bank");
        assertSameAs(Outputs.ofOneProcess(input, folder.resolve("single")), input, "--partitions", 16);
    }

    private static Summary assessLoan(String amount, String failed) {
        Dataset<Row> loans = SPARK.sql("SELECT 7L AS exposure_id, DATE '2020-01-15' AS origination_date, " + amount
                + " AS gross_amount, " + failed + " AS npe_date");
        return SparkOwnFunds.builder().build().assess(SPARK, Map.of("exposures", loans), LocalDate.of(2023, 7, 1));
    }

    /** On 1 July 2023 a loan that failed on 30 June 2021 takes 35%, and one that failed a day later nothing. */
    @Test
    void noDayShiftsWithTheZone() {
        for (String form : List.of("DATE 'D'", "TIMESTAMP 'D 00:00:00Z'", "TIMESTAMP_NTZ 'D 23:59:59'")) {
            assertThat(assessLoan("1e3D", form.replace("'D", "'2021-06-30"))
                            .npe()
                            .orElseThrow()
                            .shortfall())
                    .isEqualTo(Money.of(350));
            assertThat(assessLoan("1000", form.replace("'D", "'2021-07-01"))
                            .npe()
                            .orElseThrow()
                            .shortfall())
                    .isEqualTo(Money.ZERO);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1000 | TIMESTAMP '2021-06-30 22:00:00Z' | depends on a time zone",
                "CAST(1234567.89 AS FLOAT) | NULL | store it as a decimal",
                "CAST('NaN' AS DOUBLE) | NULL | expected a number",
                "array(1000) | NULL | expected a column of text, numbers"
            })
    void aValueThatIsNotCertainIsRefused(String amount, String failed, String message) {
        assertThatThrownBy(() -> assessLoan(amount, failed))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
