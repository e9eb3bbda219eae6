package eu.ownfunds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code ownfunds run} on sound input. */
class RunTest {
    private static final String LOAN =
            "exposure_id,origination_date,gross_amount,npe_date\n007,2020-01-15,1000.10,2023-06-30\n";

    @TempDir
    Path folder;

    private Call run(Path input, Object... options) {
        return Call.of(Stream.concat(
                        Stream.of("run", input, "--date", Fixtures.DATE, "--out", folder.resolve("out")),
                        Arrays.stream(options))
                .toArray());
    }

    private String result(String file) throws IOException {
        return Files.readString(folder.resolve("out").resolve(file));
    }

    static Stream<Arguments> formats() {
        return Stream.of(
                Arguments.of("book.csv", LOAN),
                Arguments.of(
                        "book.CSV",
                        "\uFEFF\r\nExposure ID, Origination Date,GROSS_AMOUNT,npe-date,\r\n\"007\", 2020-01-15 ,1.0001E3,2023-06-30,\r\n,,,,\r\n"),
                Arguments.of(
                        "book.yaml",
                        "exposures:\n  - {exposure_id: 007, origination_date: 2020-01-15, gross_amount: 1000.10, npe_date: 2023-06-30, cure_date: ~, impaired: no}\n"),
                Arguments.of("book.json", """
                        {"exposures": [{"exposure_id": "007", "origination_date": "2020-01-15", "gross_amount": 1000.10,
                         "npe_date": "2023-06-30", "cure_date": null, "impaired": false}], "protection": []}"""));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void everyFormatGivesTheSameRow(String name, String text) throws IOException {
        Call call = run(Fixtures.write(folder.resolve(name), text));
        assertThat(call.err()).isEmpty();
        assertThat(result("exposures.csv"))
                .contains("\n007,non_performing,3,1000.10,350.04,0.00,350.04,CRR 47c(2)(a),2023-06-30\n"); // 35% is
        // 350.035
        assertThat(result("summary.json")).contains("\"shortfall\": 350.04").doesNotContain("own_funds");
        assertThat(call.out()).contains("350.04");
    }

    @Test
    void unknownColumnsGetOneWarning() {
        Call call = run(Fixtures.write(
                folder.resolve("a.csv"),
                "exposure_id,origination_date,gross_amount,branch,sector\nA,2020-01-01,1,x,y\nB,2020-01-01,1,x,y\n"));
        assertThat(call.status()).isZero();
        assertThat(call.err().lines())
                .singleElement()
                .asString()
                .startsWith("warning")
                .contains("branch", "sector");
    }

    @Test
    void identicalProtectionCountsTwiceWithAWarning() throws IOException {
        Fixtures.write(folder.resolve("in/exposures.csv"), LOAN);
        Fixtures.write(
                folder.resolve("in/protection.csv"),
                "exposure_id,kind,amount\n007,other_funded,400\n007,other_funded,400\n");
        assertThat(run(folder.resolve("in")).err()).contains("protection.csv, row 3 is identical");
        assertThat(result("summary.json")).contains("\"shortfall\": 70.04"); // 35% of 200.10
    }

    @Test
    void anIdIsNeverAFormula() throws IOException {
        run(
                Fixtures.write(
                        folder.resolve("a.csv"),
                        "exposure_id,origination_date,gross_amount,impaired\n=1+1,2020-01-01,1,yes\n\"a,\"\"b\",2020-01-01,1,\n-5,2020-01-01,1,\n"));
        assertThat(result("exposures.csv")).contains("\n'=1+1,", "\n\"a,\"\"b\",", "\n-5,");
        assertThat(result("findings.csv")).doesNotContain(",=", ",\"=").contains("'=1+1");
    }

    @Test
    void failOnSetsTheStatusAndStillWritesTheResults() {
        assertThat(run(Fixtures.EXAMPLE_BANK, "--fail-on", "breach").status()).isEqualTo(1);
        assertThat(folder.resolve("out/summary.json")).exists();
        assertThat(run(Fixtures.write(folder.resolve("a.csv"), LOAN), "--fail-on", "breach")
                        .status())
                .isZero();
    }

    @Test
    void anEditedFactorChangesTheNextRunAndBreaksItsCases() throws IOException {
        Path rules = Fixtures.editedRules(
                folder.resolve("rules"), "crr/art-047c.drl", "Rate.of(\"35%\")", "Rate.of(\"40%\")");
        run(Fixtures.write(folder.resolve("a.csv"), LOAN), "--rules", rules);
        assertThat(result("summary.json")).contains("\"shortfall\": 400.04"); // 40% of 1000.10
        Call test = Call.of("test", "testdata/crr/art-047c.yaml", Fixtures.EXAMPLE_BANK, "--rules", rules);
        assertThat(test.status()).isEqualTo(1);
        assertThat(test.out())
                .contains(
                        "FAILED testdata/crr/art-047c.yaml:", "FAILED " + Fixtures.EXAMPLE_BANK, "expected", "actual");
    }

    @Test
    void localeAndTimeZoneChangeNoByte() throws IOException, InterruptedException {
        run(Fixtures.EXAMPLE_BANK);
        Process other = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-XX:TieredStopAtLevel=1",
                        "-Duser.language=tr",
                        "-Duser.country=TR",
                        "-Duser.timezone=Pacific/Kiritimati",
                        "-Dfile.encoding=ISO-8859-9",
                        Main.class.getName(),
                        "run",
                        Fixtures.EXAMPLE_BANK.toString(),
                        "--out",
                        folder.resolve("other").toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        assertThat(other.waitFor()).isZero();
        assertThat(Fixtures.contents(folder.resolve("other"))).isEqualTo(Fixtures.contents(folder.resolve("out")));
    }
}
