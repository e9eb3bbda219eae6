package eu.ownfunds.input.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.capital.Capital;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.holdings.Holding;
import eu.ownfunds.input.Tapes;
import eu.ownfunds.input.source.Limits;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Encodings, separators, titles, totals and limits. */
class LayoutTest extends Tapes {
    private static final String ROWS = "A,2020-01-01,100\nB,2020-01-02,200.5\n";
    private static final String CLEAN = HEADER + "\n" + ROWS;
    private static final String HOLDINGS = "holding_id,amount\nH1,100\nH2,200\n";

    static Stream<String> sameAsClean() {
        return Stream.of(
                CLEAN.replace(',', ';'),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                "sep=~\r\n" + CLEAN.replace(',', '~'),
                "\uFEFF" + CLEAN,
                CLEAN.replace('\n', '\r'),
                CLEAN + "\u001A",
                CLEAN.replace("\n", ",\n"),
                HEADER + ",\n" + ROWS,
                HEADER + "\n" + ROWS.replace("\n", ",\n"),
                CLEAN.replace(",", ", ").replace("100", "\"100\""),
                CLEAN.replace(HEADER, "Exposure ID, ORIGINATION-DATE ,GrossAmount"),
                "Loans, all, by date, as exported\n\n" + CLEAN.replace(',', ';'),
                "# Exported: 2024-01-01\nCurrency,EUR\nDetails,,Values\n" + CLEAN,
                CLEAN.replace("\nB", "\n\n   \n,,\n" + HEADER + "\nB"),
                "```csv\n" + CLEAN + "```\n",
                "," + HEADER + "\n0,A,2020-01-01,100\n1,B,2020-01-02,200.5\n",
                CLEAN + "Total,,300.5\n",
                CLEAN + "Grand total:,,300.50\n",
                CLEAN + ",Summe,300.5\n",
                CLEAN + "Total loans,,300.5\n",
                CLEAN + ",,300.5\n",
                CLEAN.replace("\nB", "\nSubtotal,,100\nB") + "Subtotal,,200.5\nTotale,,300.5\n");
    }

    @ParameterizedTest
    @MethodSource
    void sameAsClean(String text) {
        List<Exposure> clean = exposures(CLEAN);
        assertThat(exposures(text)).hasSize(2).isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16,Müller",
        "UTF-16LE,Müller",
        "UTF-16BE,Müller",
        "windows-1252,Müller & Söhne",
        "windows-1252,Société Générale à Nîmes",
        "windows-1252,São João",
        "windows-1250,Spółdzielczy Łódź",
        "windows-1250,Dvořák a Růžička",
        "windows-1251,Първа банка",
        "windows-1253,Τράπεζα Πειραιώς",
        "windows-1257,Žiūrėtų"
    })
    void anEncoding(String encoding, String name) throws IOException {
        Files.writeString(
                file("exposures.csv", ""), HEADER + "\n" + name + ",2020-01-01,1\n", Charset.forName(encoding));
        assertThat(rows(Exposure.class).get(0).exposureId()).isEqualTo(name);
        assertThat(read().warnings()).hasSize(encoding.startsWith("windows") ? 1 : 0);
    }

    @Test
    void aMappingNamesAnEncodingThatCannotBeTold() throws IOException {
        Files.writeString(file("exposures.csv", ""), HEADER + "\n表ソ銀行,2020-01-01,1\n", Charset.forName("windows-31j"));
        assertRefused("row 2", "encoding: ");
        map("encoding: windows-31j");
        assertThat(rows(Exposure.class).get(0).exposureId()).isEqualTo("表ソ銀行");
    }

    @ParameterizedTest
    @ValueSource(strings = {"loans.tsv", "loans.TXT"})
    void anotherEnding(String name) {
        assertThat(read(file(name, CLEAN.replace(',', '\t'))).rows()).hasSize(2);
    }

    @Test
    void aRealRowCalledTotalCounts() {
        assertThat(exposures(HEADER + ",obligor_id\nA,2020-01-01,100,\nB,2020-01-01,200,\nC,2020-01-01,300,Total\n"
                        + "TOTAL-1,2020-01-01,600,\nTotal,2020-01-01,7,\n"))
                .hasSize(5);
        assertThat(read().warnings()).singleElement().asString().contains("row 6", "counts as one of them");
    }

    @Test
    void aTotalThatWouldPassAsARowIsLeftOutWithAWarning() {
        file("holdings.csv", HOLDINGS + "Total,300\n");
        file("capital.csv", "item,amount\ncet1_instruments,10\ngoodwill,1\nTotal,9\n");
        assertThat(rows(Holding.class)).hasSize(2);
        assertThat(rows(Capital.class)).hasSize(2);
        assertThat(read().warnings()).hasSize(2).allMatch(text -> text.contains("row 4 is a totals row"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HOLDINGS + "Total,5\n",
                "holding_id,tier,amount\nH1,cet1,100\nH2,cet1,200\nPortfolio total,cet1,300\n",
                HOLDINGS + "Total holdings,300\n",
                "holding_id,amount\nTotal,300\nH1,100\nH2,200\n",
                "holding_id,tier,amount\nH1,cet1,100\nH2,cet1,200\nTotal,cet1,300\n"
            })
    void aDoubtfulTotalIsRefusedUntilAMappingSaysThereIsNone(String text) {
        file("holdings.csv", text);
        assertRefused("looks like a totals row", "totals: none");
        map("totals: none");
        assertThat(rows(Holding.class)).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {",,999\n", "Total,,999\n", "TOTAL-1,,300.5\n", ",,300.5\nC,2020-01-01,1\n"})
    void aFaultyRowIsNotTakenForATotal(String rows) {
        file("exposures.csv", CLEAN + rows);
        assertRefused("row 4");
    }

    @Test
    void aRowAboveTheHeaderIsNoTitle() {
        file("exposures.csv", "Z,2020-01-01,5\n" + CLEAN);
        assertRefused("row 1", "above its header", "header_row: 2");
    }

    @Test
    void aTitleThatGivesAUnitIsNotPassedOver() {
        file("exposures.csv", "Loans in EUR thousands\n" + CLEAN);
        assertRefused("row 1", "unit: 1000");
        map("unit: 1000");
        assertThat(rows(Exposure.class).get(1).grossAmount()).isEqualTo(Money.of(200_500));
    }

    @Test
    void aRowOfUnitsIsNamedAsSuch() {
        file("exposures.csv", HEADER + "\n,,EUR '000\n" + ROWS);
        assertRefused("row 2: this looks like a row of units", "unit: 1000");
    }

    @Test
    void aSeparatorAtTheEndOfOneRowMayHaveShiftedItsCells() {
        file("exposures.csv", HEADER + ",written_off\nA,2020-01-01,5,\nB,2020-01-01,1,000,\n");
        assertRefused("row 3: the row has 5 cells and the header 4");
    }

    @Test
    void aKnownColumnWithAUnitIsNotTakenForAnUnknownOne() {
        file("exposures.csv", HEADER + ",written_off (EUR)\nA,2020-01-01,5,1\n");
        assertRefused("did you mean written_off");
    }

    @Test
    void theLimits() {
        assertThat(exposures(HEADER + ",note\nA,2020-01-01,1," + "x".repeat(Limits.CELL_LENGTH)))
                .hasSize(1);
        file("exposures.csv", CLEAN + "x".repeat(Limits.CELL_LENGTH + 1));
        assertRefused("row 4", "100000 characters");
        file("exposures.csv", CLEAN + "\"" + "x".repeat(3 * Limits.ROW_LENGTH));
        assertRefused("row 4", "100000 characters");
        file("exposures.csv", HEADER + ",".repeat(Limits.COLUMNS));
        assertRefused("row 1", "16384 columns");
        file("exposures.csv", CLEAN + ("x".repeat(Limits.CELL_LENGTH) + ",").repeat(21));
        assertRefused("row 4", "2000000 characters");
    }
}
