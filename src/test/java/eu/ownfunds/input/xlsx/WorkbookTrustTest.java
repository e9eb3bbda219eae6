package eu.ownfunds.input.xlsx;

import static eu.ownfunds.input.xlsx.RawWorkbook.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.input.Tapes;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A stored number is taken only where the workbook gives no cause to doubt it. */
class WorkbookTrustTest extends Tapes {
    private static final String TOP = "<row>" + text("exposure_id") + text("origination_date") + text("gross_amount")
            + text("written_off") + text("npe_date") + "</row>";

    private static String loan(String id, String cells) {
        return "<row>" + text(id) + text("2021-03-04") + cells + "</row>";
    }

    private static RawWorkbook book(String... rows) {
        return new RawWorkbook().rows(TOP + String.join("", rows));
    }

    private Dataset read(RawWorkbook book) throws IOException {
        return read(book.save(home.resolve("book.xlsx")));
    }

    private void assertOutcome(RawWorkbook book, String refusal) throws IOException {
        if (refusal == null) {
            assertThat(read(book).warnings()).isEmpty();
        } else {
            assertThatThrownBy(() -> read(book))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(refusal);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [$CHF]\\ #,##0            | C2 is formatted as CHF
            [$$-409]#,##0.00          | C2 is formatted as USD
            "$"#,##0_);\\("$"#,##0\\) | C2 is formatted as USD
            #,##0\\ "zł"              | C2 is formatted as PLN
            #,##0\\ \\K\\č            | C2 is formatted as CZK
            #,##0\\ [$kr-41D]         | C2 is formatted as SEK
            #,##0 "TEUR"              | unit: 1000"
            0.0"k"                    | unit: 1000"
            #,##0\\ \\T\\€            | unit: 1000"
            0.0, "Mio. €"             | unit: 1000"
            0.0 "mln"                 | unit: 1000000"
            #,##0, "TEUR"             |
            0.0,,"M"                  |
            #,##0,                    |
            #,##0.00\\ [$€-40C]       |
            [$-409]#,##0.00           |
            _-* #,##0\\ _K_č_-        |
            [Red]0.00E+00             |
            """)
    void aFormatThatNamesACurrencyOrAScale(String format, String refusal) throws IOException {
        assertOutcome(book(loan("A", "<c s='1'><v>70</v></c>")).format(format), refusal);
    }

    @Test
    void aMappingSettlesBoth() throws IOException {
        map("unit: 1000\ninstitution: {constants: {currency: USD}}");
        Dataset data = read(book(loan("A", "<c s='1'><v>70</v></c>")).format("0 \"kUSD\""));
        assertThat(data.rows())
                .filteredOn(Exposure.class::isInstance)
                .map(row -> ((Exposure) row).grossAmount())
                .containsExactly(Money.of("70000"));
    }

    @Test
    void aSheetsNameMayNameAScale() throws IOException {
        assertOutcome(book(loan("A", "<c><v>70</v></c>")).replacing("'exposures'", "'Encours en k€'"), "unit: 1000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c><f>C2*10%</f><v>0.0</v></c>             | D2 holds a formula
            <c><f>SUM(C2:C2,-5)/2</f><v>0</v></c>      | D2 holds a formula
            <c><f>Other!A1</f><v>0.0</v></c>           | D2 holds a formula
            <c t='str'><f>C2-1</f></c>                 | D2 holds a formula
            <c><f>$C$2-(30+40)</f><v>0.0</v></c>       |
            <c><f>Other!A1</f><v>0</v></c>             |
            <c><f>C2*E2</f><v>0</v></c>                |
            <c t='str'><f>IF(C2=0,1,"")</f></c>        |
            """)
    void aFormulasZeroCountsOnlyIfItWasCalculated(String cell, String refusal) throws IOException {
        assertOutcome(book(loan("A", "<c><v>70</v></c>" + cell)), refusal);
    }

    @Test
    void aResultFurtherDownShowsThatAColumnWasCalculated() throws IOException {
        String formula = "<c><v>70</v></c><c><f>Other!A1</f><v>";
        assertOutcome(book(loan("A", formula + "0.0</v></c>"), loan("B", formula + "4.0</v></c>")), null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<calcPr fullCalcOnLoad='1'/>", "<calcPr calcMode='manual' calcOnSave='0'/>"})
    void resultsThatMayBeStaleAreWarnedOf(String stale) throws IOException {
        assertThat(read(book(loan("A", "<c><f>Other!A1</f><v>70</v></c>")).replacing("<calcPr/>", stale))
                        .warnings())
                .singleElement()
                .asString()
                .contains("C2", "stale");
        assertOutcome(book(loan("A", "<c><v>70</v></c>")).replacing("<calcPr/>", stale), null);
    }

    @Test
    void theTotalsRowOfAFilteredTableIsPassedOver() throws IOException {
        Dataset data = read(book(
                        loan("A", "<c><v>70</v></c>"),
                        loan("B", "<c><v>20</v></c>"),
                        "<row>" + text("Résultat") + "<c/><c><f>SUBTOTAL(109,C2:C3)</f><v>20</v></c></row>")
                .part(
                        "xl/worksheets/_rels/sheet1.xml.rels",
                        "<Relationships><Relationship Id='t' Type='x/table' Target='../tables/t.xml'/></Relationships>")
                .part("xl/tables/t.xml", "<table ref='A1:E4' totalsRowCount='1'/>"));
        assertThat(data.rows()).hasSize(2);
        assertThat(data.warnings()).singleElement().asString().contains("row 4 is the totals row");
    }

    @Test
    void aDateOfZeroIsEmptyWhereTheMappingSaysSo() throws IOException {
        RawWorkbook book =
                book(loan("A", "<c><v>70</v></c><c/><c s='1'><v>0</v></c>")).format("id:14");
        assertOutcome(book, "empty: ['0']");
        map("empty: ['00.01.1900']");
        assertOutcome(book, null);
    }

    @Test
    void aModuleOfMacrosIsNoSheet() throws IOException {
        assertOutcome(
                book(loan("A", "<c><v>70</v></c>"))
                        .replacing("</sheets>", "<sheet name='Modul2' state='veryHidden' r:id=''/></sheets>"),
                null);
    }
}
