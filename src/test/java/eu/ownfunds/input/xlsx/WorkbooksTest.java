package eu.ownfunds.input.xlsx;

import static eu.ownfunds.input.xlsx.RawWorkbook.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.buffers.Buffers;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.input.InputFiles;
import eu.ownfunds.input.mapping.Mapping;
import eu.ownfunds.input.sheet.Reading;
import eu.ownfunds.input.source.Line;
import eu.ownfunds.input.source.Sheet;
import eu.ownfunds.input.values.Cell;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A cell is read as what it shows, in every form in which programs store it. */
class WorkbooksTest {
    private static final String HEADER =
            "<row>" + text("exposure_id") + text("origination_date") + text("gross_amount") + "</row>";
    private static final String DAY = "<c s='1'><v>44259</v></c>";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            General              | 0.30000000000000004   | NUMBER | 0.3
            General              | 1234.5599999999999    | NUMBER | 1234.56
            General              | 1.2345678901E10       | NUMBER | 12345678901
            General              | 12345678901.0         | NUMBER | 12345678901
            General              | 999999999999999       | NUMBER | 999999999999999
            General              | 12345678901234.561    | NUMBER | 12345678901234.56
            General              | -1.1368683772161603E-13 | NUMBER | 0
            General              | 1E-999999999          | NUMBER | 0
            General              | 1.5E-5                | NUMBER | 0.000015
            000                  | 7                     | NUMBER | 007
            000                  | 1234                  | NUMBER | 1234
            000                  | 7.5                   | NUMBER | 7.5
            "L"00\\-000          | 1234                  | TEXT   | L01-234
            "EUR"0               | 1234                  | NUMBER | 1234
            0.00E+00             | 1000                  | NUMBER | 1000
            id:10                | 5.1249999999999997E-2 | NUMBER | 5.125%
            0.0%                 | 1                     | NUMBER | 100%
            0"%"                 | 30                    | NUMBER | 30%
            0_%                  | 30                    | NUMBER | 30
            0 "days"             | 90                    | NUMBER | 90
            0.00\\ \\D\\M        | 90                    | NUMBER | 90
            0.00 DKK             | 90                    | NUMBER | 90
            [Red]General         | 90                    | NUMBER | 90
            [$MDL-818] #,##0.00  | 44259                 | NUMBER | 44259
            id:14                | 44259                 | DATE   | 2021-03-04
            id:22                | 44259.99999           | DATE   | 2021-03-04
            id:14                | 44258.999999999993    | DATE   | 2021-03-04
            id:31                | 44259                 | DATE   | 2021-03-04
            DD.MM.YYYY           | 44259                 | DATE   | 2021-03-04
            [$-F800]dddd, mmmm dd| 44259                 | DATE   | 2021-03-04
            mmm                  | 44259                 | DATE   | 2021-03-04
            yyyy-mm-dd hh:mm:ss.000;@ | 44259.75         | DATE   | 2021-03-04
            id:14                | 20210304              | NUMBER | 20210304
            h:mm                 | 0.5                   | TEXT   | 12:00
            id:14                | 0                     | FAULT  | the cell A1 is formatted as a date, but holds the number 0
            id:14                | 60                    | FAULT  | the cell A1 is formatted as a date, but holds the number 60
            General              | NaN                   | FAULT  | the cell A1 is marked as a number, but holds none
            """)
    void aNumberIsWhatItsFormatMakesOfIt(String format, String stored, Cell.Kind kind, String shown)
            throws IOException {
        assertThat(first(cell("<c s='1'><v>" + stored + "</v></c>").format(format)))
                .extracting(Cell::kind, Cell::text)
                .containsExactly(kind, shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <c t='d'><v>2021-03-04T23:30:00-05:00</v></c>           | DATE   | 2021-03-04
            <c t='b'><v>1</v></c>                                   | TEXT   | TRUE
            <c t='b'><v>0</v></c>                                   | TEXT   | FALSE
            <c><f>1+1</f><v>2</v></c>                               | NUMBER | 2
            <c><f t='shared' si='0'/><v>0</v></c>                   | NUMBER | 0
            <c t='str'><f>A2</f><v>007</v></c>                      | TEXT   | 007
            <c t='str'><f>A2</f><v></v></c>                         | TEXT   | ""
            <c t='s'><v>300</v></c>                                 | TEXT   | Ü 300
            <c t='inlineStr'><is><t>a&amp;<![CDATA[<b]]></t></is></c> | TEXT | a&<b
            <c t='inlineStr'><is><t>_x0041__x005F_x0041_</t></is></c> | TEXT | A_x0041_
            """)
    void aCellIsReadByItsType(String xml, Cell.Kind kind, String shown) throws IOException {
        RawWorkbook book = cell(xml)
                .strings(
                        600,
                        index -> "<si><r><rPr><b/></rPr><t>Ü</t></r><r><t> " + index
                                + "</t></r><rPh><t>sound</t></rPh></si>");
        assertThat(first(book)).isEqualTo(new Cell(kind, shown));
    }

    @Test
    void theOtherDateSystemStartsIn1904() throws IOException {
        RawWorkbook book = cell("<c s='1'><v>42797</v></c>")
                .format("id:14")
                .replacing("<workbookPr/>", "<workbookPr date1904='true'/>")
                .replacing("<calcPr/>", "<extLst><ext><workbookPr/></ext></extLst>");
        assertThat(first(book)).isEqualTo(new Cell(Cell.Kind.DATE, "2021-03-04"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <c t='e'><f>X()</f><v>#N/A</v></c> | the cell C2 holds the error #N/A
            <c><f>1+1</f></c>                  | the cell C2 holds a formula with no stored result
            <c><f>1+1</f><v/></c>              | the cell C2 holds a formula with no stored result
            <c><f>1+1</f><v>0</v></c>          | the cell C2 holds a formula with no stored result
            <c><v>1.23456789012346E+17</v></c> | the cell C2 holds a number of more than 15 digits
            <c s='1'><v>44259</v></c>          | 2021-03-04
            """)
    void aCellWithNoAmountIsBadInput(String amount, String cause) {
        RawWorkbook book = loans("<row>" + text("L1") + DAY + amount + "</row>")
                .replacing("<calcPr/>", "<calcPr fullCalcOnLoad='1'/>");
        assertRefused(book, "book.xlsx, sheet exposures, row 2, column gross_amount", cause);
    }

    @Test
    void aPercentageIsNoAmount() {
        assertRefused(
                loans("<row>" + text("L1") + text("2021-03-04") + "<c s='1'><v>0.35</v></c></row>")
                        .format("0%"),
                "column gross_amount",
                "35%");
    }

    @Test
    void aPercentageIsARate() throws IOException {
        Path file = new RawWorkbook()
                .format("0.000%")
                .rows("<row>" + text("pillar2_rate") + "</row><row><c s='1'><v>1.125E-2</v></c></row>")
                .replacing("'exposures'", "'buffers'")
                .save(folder.resolve("book.xlsx"));
        assertThat(InputFiles.read(file).rows())
                .map(row -> ((Buffers) row).pillar2Rate())
                .containsExactly(Rate.of("1.125%"));
    }

    @Test
    void aSumUnderTheLoansIsNoLoan() throws IOException {
        RawWorkbook book = loans("<row>" + text("L1") + DAY + "<c><v>5</v></c></row><row>" + text("L2") + DAY
                        + "<c><v>6</v></c></row><row>" + text("Total") + "<c/><c><f>SUM(C2:C3)</f><v>11</v></c></row>")
                .replacing("</sheetData>", "</sheetData><mergeCells><mergeCell ref='A4:B4'/></mergeCells>");
        assertThat(exposures(book)).map(Exposure::exposureId).containsExactly("L1", "L2");
    }

    @Test
    void aBareSerialNumberIsNoDate() {
        assertRefused(
                loans("<row>" + text("L1") + "<c><v>44259</v></c><c><v>5</v></c></row>"),
                "column origination_date",
                "44259");
    }

    @Test
    void aNumberKeepsItsZerosAsAnId() throws IOException {
        RawWorkbook book = loans("<row><c s='1'><v>7</v></c>" + text("2021-03-04") + "<c><v>1.234</v></c></row>")
                .format("000");
        assertThat(exposures(book)).singleElement().satisfies(loan -> {
            assertThat(loan.exposureId()).isEqualTo("007");
            assertThat(loan.grossAmount().toBigDecimal()).isEqualByComparingTo("1.234");
        });
    }

    @Test
    void cellsKeepTheirPlacesAcrossGapsAndEmptyStyles() throws IOException {
        RawWorkbook book = new RawWorkbook()
                .rows("<row r='2'><c r='B2'><v>1</v></c><c><v>2</v></c><c r='XFD2' s='1'/></row>"
                        + "<row><c><v>3</v></c></row><row r='7'><c r='C7'><v>4</v></c></row>"
                        + "<row r='1048576'><c r='A1048576' s='1'/></row>");
        assertThat(lines(book)).map(WorkbooksTest::shown).containsExactly("2: |1|2", "3: 3||", "7: ||4");
    }

    @Test
    void hiddenRowsAndSheetsCount() throws IOException {
        RawWorkbook book = loans("<row hidden='1'>" + text("L1") + DAY + "<c><v>5</v></c></row>")
                .replacing("sheetId=", "state='veryHidden' sheetId=");
        assertThat(exposures(book)).map(Exposure::originationDate).containsExactly(LocalDate.of(2021, 3, 4));
    }

    @Test
    void aValueMergedOverSeveralRowsIsNeitherLostNorRepeated() {
        RawWorkbook book = loans(
                        "<row>" + text("L1") + DAY + "<c><v>5</v></c></row><row>" + text("L2") + DAY + "</row>")
                .replacing("</sheetData>", "</sheetData><mergeCells><mergeCell ref='C2:C3'/></mergeCells>");
        assertRefused(book, "row 3, column gross_amount", "the cell C3 is merged with C2");
    }

    @Test
    void aMergedTitleIsOneLine() throws IOException {
        RawWorkbook book = new RawWorkbook()
                .rows("<row>" + text("Loans") + "</row><row/><row>" + text("a") + text("b") + "</row>")
                .replacing("</sheetData>", "</sheetData><mergeCells><mergeCell ref='A1:B2'/></mergeCells>");
        assertThat(lines(book)).map(WorkbooksTest::shown).containsExactly("1: Loans", "3: a|b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"book.xlsx", "book.xlsm", "BOOK.XLSX"})
    void strictNamespacesAndPrefixesMakeNoDifference(String name) throws IOException {
        Path file = loans("<row><c t='s'><v>0</v></c>" + DAY + "<c><v>5</v></c></row>")
                .strings(1, unused -> "<si><t>L1</t></si>")
                .replacing(RawWorkbook.MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                .replacing(RawWorkbook.OFFICE, "http://purl.oclc.org/ooxml/officeDocument/relationships")
                .replacing("<(/?)([a-z])", "<$1x:$2")
                .replacing("xmlns=", "xmlns:x=")
                .save(folder.resolve(name));
        assertThat(InputFiles.read(file).rows())
                .map(row -> ((Exposure) row).exposureId())
                .containsExactly("L1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sheet1", "Tabelle1", "Loan tape Q4 2025"})
    void anOnlySheetHoldsTheExposures(String name) throws IOException {
        assertThat(exposures(oneLoanOn(name))).map(Exposure::exposureId).containsExactly("L1");
    }

    @ParameterizedTest
    @CsvSource({"protectoin, protection", "holdings 2025-12, holdings"})
    void unlessItsNameResemblesAnotherTable(String name, String table) {
        assertRefused(oneLoanOn(name), "did you mean " + table);
    }

    private static RawWorkbook oneLoanOn(String sheet) {
        return loans("<row>" + text("L1") + DAY + "<c><v>5</v></c></row>").replacing("'exposures'", "'" + sheet + "'");
    }

    private static RawWorkbook cell(String xml) {
        return new RawWorkbook().rows("<row>" + xml + text("end") + "</row>");
    }

    private static RawWorkbook loans(String rows) {
        return new RawWorkbook().format("id:14").rows(HEADER + rows);
    }

    private static String shown(Line line) {
        return line.origin().row() + ": "
                + line.cells().stream().map(Cell::text).collect(Collectors.joining("|"));
    }

    private Cell first(RawWorkbook book) throws IOException {
        return lines(book).get(0).cells().get(0);
    }

    private List<Line> lines(RawWorkbook book) throws IOException {
        Sheet sheet = Workbooks.sheets(book.save(folder.resolve("book.xlsx"))).get(0);
        List<Line> lines = new ArrayList<>();
        List<Line> again = new ArrayList<>();
        sheet.scan(lines::add);
        sheet.scan(again::add);
        assertThat(again).isEqualTo(lines);
        return lines;
    }

    private List<Exposure> exposures(RawWorkbook book) throws IOException {
        List<Sheet> sheets = Workbooks.sheets(book.save(folder.resolve("book.xlsx")));
        return Reading.read("book.xlsx", sheets, Mapping.NONE, List.of()).rows().stream()
                .map(Exposure.class::cast)
                .toList();
    }

    private void assertRefused(RawWorkbook book, String... words) {
        assertThatThrownBy(() -> exposures(book))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }
}
