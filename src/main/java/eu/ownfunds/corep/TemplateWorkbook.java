package eu.ownfunds.corep;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.support.SheetText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The templates as a workbook: a sheet of notes, then a sheet for each, with its closed cells in grey. */
final class TemplateWorkbook {
    private static final String PROPERTIES = "docProps/core.xml";
    private static final String HEADING = "DDE5F0";
    private static final String CLOSED = "BFBFBF";
    private static final int HEADER_ROW = 4;
    private static final int FIRST_VALUE_COLUMN = 2;
    private static final int LAST_YEAR_COLUMN = 100;
    private static final int NOTE_WIDTH = 66; // a lone column that is wider than the page is cut off in print
    private static final int LETTERS_IN_A_LINE = 75;
    private static final int LINE_HEIGHT = 15;

    private final Grid grid;
    private final String subtitle;

    private TemplateWorkbook(Grid grid, String subtitle) {
        this.grid = grid;
        this.subtitle = subtitle;
    }

    static void write(Grid grid, Institution institution, LocalDate date, List<String> notes, Path file)
            throws IOException {
        String name = institution.name() == null ? "" : institution.name() + ", ";
        TemplateWorkbook sheets = new TemplateWorkbook(grid, name + date + ", amounts in " + institution.currency());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "ownfunds", null)) {
            book.setCompressionLevel(0);
            sheets.writeNotes(book.newWorksheet("About"), notes);
            for (Template template : grid.templates()) {
                sheets.writeTemplate(book.newWorksheet(template.code()), template);
            }
        }
        // The library stamps the file with the time, so its entries are packed again without that.
        Map<String, byte[]> entries =
                MarkedZips.read(Files.write(file, bytes.toByteArray(), StandardOpenOption.CREATE_NEW));
        String properties = new String(Objects.requireNonNull(entries.get(PROPERTIES)), StandardCharsets.UTF_8);
        entries.put(
                PROPERTIES,
                properties
                        .replaceAll("<dcterms:created.*?</dcterms:created>", "")
                        .getBytes(StandardCharsets.UTF_8));
        MarkedZips.write(entries, file);
    }

    private void writeTop(Worksheet sheet, String title, boolean wide) {
        sheet.value(0, 0, title);
        styled(sheet, 0, 0).bold().fontSize(14).set();
        sheet.value(1, 0, SheetText.escaped(subtitle));
        styled(sheet, 1, 0).set();
        sheet.value(2, 0, CorepReturn.NOTICE);
        styled(sheet, 2, 0).bold().fontColor("A02020").set();
        sheet.hideGridLines();
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.pageOrientation(wide ? "landscape" : "portrait");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
    }

    private void writeNotes(Worksheet sheet, List<String> notes) {
        writeTop(sheet, "COREP templates", false);
        sheet.width(0, NOTE_WIDTH);
        int at = HEADER_ROW;
        for (String note : notes) {
            if (!note.equals(CorepReturn.NOTICE)) {
                sheet.value(at, 0, SheetText.escaped(note));
                styled(sheet, at, 0).wrapText(true).verticalAlignment("top").set();
                sheet.rowHeight(at++, LINE_HEIGHT * (note.length() / LETTERS_IN_A_LINE + 1) + LINE_HEIGHT / 2);
            }
        }
    }

    private void writeTemplate(Worksheet sheet, Template template) {
        writeTop(sheet, template.code() + ": " + template.title(), template.byYear());
        List<Integer> columns = List.copyOf(Layout.columns(template.byYear() ? Template.C_35_01 : template));
        int digits = grid.of(template).values().stream()
                .mapToInt(value -> Money.of(value).toString().length())
                .max()
                .orElse(0);
        sheet.width(0, 7);
        sheet.width(1, template.byYear() ? 56 : 76);
        heading(sheet, 0, "", "Row");
        heading(sheet, 1, "", "Item");
        for (int index = 0; index < columns.size(); index++) {
            int column = columns.get(index);
            sheet.width(FIRST_VALUE_COLUMN + index, Math.max(digits + 3, 16));
            heading(sheet, FIRST_VALUE_COLUMN + index, template.byYear() ? years(column) : "Amount", Cell.code(column));
        }
        int at = HEADER_ROW + 2;
        sheet.freezePane(template.byYear() ? FIRST_VALUE_COLUMN : 0, at);
        sheet.repeatRows(HEADER_ROW, HEADER_ROW + 1);
        for (Layout.Line line : Layout.rows(template).values()) {
            writeRow(sheet, at++, template, line, columns);
        }
    }

    private static String years(int column) {
        int year = column / 10;
        if (column >= LAST_YEAR_COLUMN) {
            return column == LAST_YEAR_COLUMN ? "> " + (year - 1) + " years" : "Total";
        }
        return year == 1 ? "≤ 1 year" : "> " + (year - 1) + ", ≤ " + year + " years";
    }

    private static void heading(Worksheet sheet, int column, String above, String below) {
        if (!above.isEmpty()) {
            sheet.value(HEADER_ROW, column, above);
        }
        sheet.value(HEADER_ROW + 1, column, below);
        for (int row = HEADER_ROW; row <= HEADER_ROW + 1; row++) {
            styled(sheet, row, column)
                    .bold()
                    .fillColor(HEADING)
                    .horizontalAlignment(column < FIRST_VALUE_COLUMN ? "left" : "right")
                    .set();
        }
    }

    private void writeRow(Worksheet sheet, int at, Template template, Layout.Line line, List<Integer> columns) {
        int depth = Layout.withThoseAbove(template, line.row()).size() - 1;
        boolean total =
                template == Template.C_01_00 ? CapitalSums.isTotal(line.row()) : template.byYear() && depth == 0;
        sheet.value(at, 0, Cell.code(line.row()));
        boxed(sheet, at, 0, total).set();
        sheet.value(at, 1, line.label());
        boxed(sheet, at, 1, total).horizontalAlignment("left").indent(depth).set();
        for (int index = 0; index < columns.size(); index++) {
            Cell cell = new Cell(template, line.row(), columns.get(index));
            StyleSetter style = boxed(sheet, at, FIRST_VALUE_COLUMN + index, total);
            if (grid.has(cell)) {
                sheet.value(at, FIRST_VALUE_COLUMN + index, grid.orZero(cell));
                style.format(grid.isRatio(cell) ? "0.00##%" : "#,##0.00");
            } else if (!Layout.isOpen(cell)) {
                style.fillColor(CLOSED);
            }
            style.set();
        }
    }

    private static StyleSetter boxed(Worksheet sheet, int row, int column, boolean bold) {
        StyleSetter style =
                styled(sheet, row, column).borderStyle(BorderStyle.THIN).borderColor("A6A6A6");
        return bold ? style.bold() : style;
    }

    /** The library gives a bold cell another font than a plain one, unless both name theirs. */
    private static StyleSetter styled(Worksheet sheet, int row, int column) {
        return sheet.style(row, column).fontName("Arial").fontSize(10);
    }
}
