package eu.ownfunds.input.xlsx;

import static eu.ownfunds.input.xlsx.RawWorkbook.text;
import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.errors.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is no sound workbook gets a clear refusal, and never fills the heap. */
class WorkbookGuardsTest {
    private static final String ROW = "<row>" + text("a") + "</row>";
    // Places in a zip file's directory, counted back from a part's name.
    private static final int CHECKSUM = 30;
    private static final int SIZE = 22;

    @TempDir
    Path folder;

    /** Prints what becomes of each workbook, for a process with a small heap. */
    static final class Probe {
        private Probe() {}

        public static void main(String[] files) {
            Arrays.stream(files).map(Path::of).map(Probe::outcome).forEach(System.out::println);
        }

        static String outcome(Path file) {
            try {
                AtomicLong lines = new AtomicLong();
                Workbooks.sheets(file).forEach(sheet -> sheet.scan(line -> lines.incrementAndGet()));
                return lines + " lines";
            } catch (InputException e) {
                return e.getMessage();
            }
        }
    }

    @Test
    void otherFormatsAreNamed() throws IOException {
        assertThat(outcome(new byte[0])).contains("the file is empty");
        assertThat(outcome("exposure_id,gross_amount\n".getBytes(StandardCharsets.UTF_8)))
                .contains("not a workbook", ".csv");
        assertThat(outcome(HexFormat.of().parseHex("d0cf11e0a1b11ae1"))).contains("password", ".xls format");
        assertThat(outcome(new RawWorkbook().part("mimetype", "").part("content.xml", "")))
                .contains(".ods");
        assertThat(outcome(new RawWorkbook().replacing("xl/workbook.xml", "xl/workbook.bin")))
                .contains(".xlsb");
        assertThat(outcome(new RawWorkbook().part("xl/workbook.xml", "<document/>")))
                .contains("not a workbook");
    }

    @Test
    void damageIsNamed() throws IOException {
        byte[] whole = bytes(new RawWorkbook().rows(ROW));
        assertThat(outcome(whole)).isEqualTo("1 lines");
        assertThat(outcome(Arrays.copyOf(whole, whole.length / 2))).contains("damaged", "cut short");
        assertThat(outcome(declaring(whole, CHECKSUM, 1))).contains("damaged");
        assertThat(outcome(declaring(whole, SIZE, 10))).contains("damaged");
        assertThat(outcome(new RawWorkbook())).contains("sheet1.xml is missing");
        assertThat(outcome(new RawWorkbook().part(RawWorkbook.SHEET, "<other/>")))
                .contains("damaged");
        for (String rows : List.of(
                "<row><c></row>",
                "<row r='2'/><row r='1'/>",
                "<row><c r='B1'/><c r='A1'/></row>",
                "<row><c r='XFE1'/></row>",
                "<row><c t='s'><v>0</v></c></row>",
                "<row>" + text("&unknown;") + "</row>")) {
            assertThat(outcome(new RawWorkbook().rows(rows))).as(rows).contains("sheet exposures", "the workbook");
        }
    }

    @Test
    void aChangedByteNeverCrashesOrChangesTheRows() throws IOException {
        byte[] whole = bytes(new RawWorkbook().rows(ROW + ROW + ROW));
        for (int at = 0; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= (byte) (1 << at % 8);
            assertThat(outcome(changed)).as("byte %d", at).matches("3 lines|.*book.xlsx(?s).*");
        }
    }

    @Test
    void entitiesAreNeverExpanded() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "not for the workbook");
        for (String entity : List.of("'text'", "SYSTEM '" + other.toUri() + "'")) {
            RawWorkbook book = new RawWorkbook()
                    .rows("<row>" + text("&e;") + "</row>")
                    .replacing("<worksheet", "<!DOCTYPE worksheet [<!ENTITY e " + entity + ">]><worksheet");
            assertThat(outcome(book)).contains("DTD").doesNotContain("not for the workbook");
        }
    }

    @Test
    void limitsAreNamed() throws IOException {
        byte[] whole = bytes(new RawWorkbook().rows(ROW).part("a", "").part("b", ""));
        assertThat(outcome(declaring(whole, SIZE, -2))).contains("more than 4 GB");
        assertThat(outcome(declaring(whole, SIZE, 1 << 30))).contains("200 times its size");
        assertThat(outcome(new RawWorkbook().rows("<a>".repeat(100)))).contains("nested");
        assertThat(outcome(new RawWorkbook().rows("<row r='1048577'/>"))).contains("1048576 rows");
        assertThat(outcome(new RawWorkbook().rows("<row>" + text("x".repeat(32_767)) + "</row>")))
                .isEqualTo("1 lines");
    }

    @Test
    void aSmallHeapReadsAMillionRowsAndRefusesWhatWouldFillIt() throws Exception {
        String noise = new Random(1)
                .ints(1_000, 'a', 'z')
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        // Long enough to keep a part under the limit on swelling.
        String thousands = noise.repeat(10);
        List<RawWorkbook> books = List.of(
                new RawWorkbook()
                        .strings(1_000_000, row -> "<si><t>LOAN-" + row + "</t></si>")
                        .rows(1_000_000, row -> "<row><c t='s'><v>" + row + "</v></c><c><v>1.5</v></c></row>"),
                new RawWorkbook().rows(ROW).strings(13_000, index -> "<si><t>" + index + thousands + "</t></si>"),
                endless("<row><c t='inlineStr'><is><t>", thousands),
                endless("<row r='", thousands),
                endless("<!--", thousands),
                new RawWorkbook()
                        .strings(1, unused -> "<si><t>" + thousands + "</t></si>")
                        .rows("<row>" + "<c t='s'><v>0</v></c>".repeat(16_000) + "</row>"));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-cp",
                System.getProperty("java.class.path"),
                Probe.class.getName()));
        for (RawWorkbook book : books) {
            command.add(book.save(folder.resolve(command.size() + ".xlsx")).toString());
        }
        Process probe = new ProcessBuilder(command).start();
        assertThat(probe.inputReader().lines().toList())
                .satisfiesExactly(
                        real -> assertThat(real).isEqualTo("1000000 lines"),
                        texts -> assertThat(texts).contains("a third of Java's memory"),
                        cell -> assertThat(cell).contains("row 1, column A", "longer than"),
                        attribute -> assertThat(attribute).contains("longer than"),
                        comment -> assertThat(comment).contains("longer than"),
                        row -> assertThat(row).contains("the row has more than"));
        assertThat(probe.waitFor()).isZero();
    }

    private static RawWorkbook endless(String start, String piece) {
        return new RawWorkbook().rows(7_000, index -> index == 0 ? start : piece);
    }

    /** A copy whose directory says something else of the sheet's part. */
    private static byte[] declaring(byte[] zip, int field, int value) {
        int name = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf(RawWorkbook.SHEET);
        return ByteBuffer.wrap(zip.clone())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(name - field, value)
                .array();
    }

    private byte[] bytes(RawWorkbook book) throws IOException {
        return Files.readAllBytes(book.save(folder.resolve("book.xlsx")));
    }

    private String outcome(RawWorkbook book) throws IOException {
        return outcome(bytes(book));
    }

    private String outcome(byte[] bytes) throws IOException {
        return Probe.outcome(Files.write(folder.resolve("book.xlsx"), bytes));
    }
}
