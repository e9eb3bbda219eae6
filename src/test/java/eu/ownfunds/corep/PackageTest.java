package eu.ownfunds.corep;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.capital.Capital;
import eu.ownfunds.facts.capital.CapitalItem;
import eu.ownfunds.facts.institution.Institution;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The package and the workbook hold the cells of the CSV files, and say what they are. */
class PackageTest {
    private static final String LEI = "DUMMYLEI123456789012";

    @TempDir
    Path folder;

    private List<Path> packages(Institution.Builder institution, String date) throws IOException {
        Input input = Input.of(
                institution.totalRiskExposure(Money.of(8000)).build(),
                Capital.of(CapitalItem.RETAINED_EARNINGS, Money.of(1350)),
                Fixtures.loan("A").build());
        Fixtures.ENGINE.assessInto(folder, input, LocalDate.parse(date));
        try (Stream<Path> files = Files.list(folder.resolve("corep"))) {
            return files.filter(file -> file.toString().endsWith(".zip")).toList();
        }
    }

    private static Map<String, String> entries(Path zip) throws IOException {
        String root = zip.getFileName().toString().replace(".zip", "/");
        Map<String, String> texts = new TreeMap<>();
        MarkedZips.read(zip).forEach((name, bytes) -> {
            assertThat(name).startsWith(root);
            texts.put(name.substring(root.length()), new String(bytes, StandardCharsets.UTF_8));
        });
        return texts;
    }

    @Test
    void thePackageHasTheFormOfTheEbas() throws IOException {
        Path zip = packages(Institution.builder().lei(LEI).country("de").consolidated(Answer.YES), "2025-12-31")
                .get(0);
        assertThat(zip).hasFileName(LEI + ".CON_DE_COREP040000_COREPOF_2025-12-31_20251231000000000.zip");
        Map<String, String> entries = entries(zip);
        assertThat(entries).hasSize(10).containsKey("META-INF/reportPackage.json");
        assertThat(entries.get("reports/report.json")).contains("/corep/4.0/mod/corep_of.json");
        assertThat(entries.get("reports/parameters.csv").lines())
                .contains(
                        "entityID,rs:" + LEI + ".CON",
                        "refPeriod,2025-12-31",
                        "baseCurrency,iso4217:EUR",
                        "decimalsPercentage,4");
        assertThat(entries.get("reports/FilingIndicators.csv").lines())
                .hasSize(7)
                .contains("C_35.01,true");
        assertThat(entries.get("reports/c_35.01.csv").lines())
                .hasSameSizeAs(Files.readAllLines(folder.resolve("corep/C_35.01.csv")))
                .contains("datapoint,factValue", "dp456060,350.00");
        assertThat(entries.get("reports/c_03.00.csv").lines()).contains("dp85151,0.125");
    }

    @ParameterizedTest
    @CsvSource({"2025-03-31,4.0,040000", "2026-03-30,4.0,040000", "2026-03-31,4.2,040100"})
    void theTaxonomyIsThatOfTheDate(String date, String taxonomy, String module) throws IOException {
        Path zip = packages(Institution.builder().lei("../not an LEI"), date).get(0);
        assertThat(zip.getFileName().toString()).startsWith("NOLEI.IND_XX_COREP" + module);
        assertThat(entries(zip).get("reports/report.json")).contains("/corep/" + taxonomy + "/");
    }

    @Test
    void thereIsNoPackageBeforeTheFirstTaxonomy() throws IOException {
        assertThat(packages(Institution.builder().lei(LEI), "2025-03-30")).isEmpty();
        assertThat(folder.resolve("corep/README.txt")).content().contains("not a whole filing", "no xBRL-CSV package");
    }

    @Test
    void theWorkbookHasTheCellsAndNoFormula() throws IOException {
        packages(Institution.builder().name("=1+1 <b>&"), "2025-12-31");
        Path file = folder.resolve("corep/corep.xlsx");
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            assertThat(book.getSheets()).hasSize(7).allSatisfy(sheet -> {
                assertThat(sheet.read().get(1).getCellText(0)).startsWith("=1+1 <b>&, 2025-12-31");
                assertThat(sheet.read().get(2).getCellText(0)).contains("not a whole filing");
            });
            assertThat(book.findSheet("C 35.01").orElseThrow().read())
                    .filteredOn(row -> row.getCellText(0).equals("0010"))
                    .singleElement()
                    .satisfies(row -> assertThat(row.getCell(4).asNumber()).isEqualByComparingTo("350"));
        }
        assertThat(MarkedZips.read(file).values())
                .noneMatch(
                        bytes -> new String(bytes, StandardCharsets.UTF_8).matches("(?s).*(<f>|<dcterms:created).*"));
    }
}
