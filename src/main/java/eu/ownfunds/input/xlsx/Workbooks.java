package eu.ownfunds.input.xlsx;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.input.source.Line;
import eu.ownfunds.input.source.Sheet;
import eu.ownfunds.input.values.Cell;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.Tables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Opens an {@code .xlsx} or {@code .xlsm} workbook as sheets that stream their rows. */
public final class Workbooks {
    /** The name of the template's first sheet, which explains it and is no table. */
    public static final String GUIDE = "How to fill this in";

    private static final int MOST_SHEETS = 1_000;

    private Workbooks() {}

    /**
     * The sheets that hold something, hidden ones too, in the workbook's order. The template's guide and its untouched
     * sheets are left out. No file stays open between scans.
     *
     * @throws InputException where the file is no workbook that can be read
     */
    public static List<Sheet> sheets(Path file) {
        try (XlsxArchive archive = XlsxArchive.open(file)) {
            List<XlsxSheet> all = listed(archive, file);
            boolean template = all.stream().anyMatch(sheet -> sheet.name().equals(GUIDE));
            return all.stream()
                    .filter(sheet -> !sheet.name().equals(GUIDE) && !isUntouched(sheet, template))
                    .map(Sheet.class::cast)
                    .toList();
        } catch (IOException e) {
            throw XlsxArchive.unreadable(file.toString(), e);
        }
    }

    /** The letters of a column, which counts from 1. */
    public static String columnLetters(int column) {
        return XlsxAddress.letters(column);
    }

    private static List<XlsxSheet> listed(XlsxArchive archive, Path file) throws IOException {
        String main = archive.mainPart();
        Map<String, XlsxArchive.Link> links = archive.links(main);
        List<Map.Entry<String, String>> parts = new ArrayList<>();
        boolean from1904 = false;
        boolean stale = false;
        try (XlsxPart book = archive.part(main, file.toString())) {
            if (!book.name().equals("workbook")) {
                throw book.refusal("this is an Office document, but not a workbook");
            }
            while (book.nextWithin(1)) {
                // Extensions have elements of the same names, further down.
                if (book.depth() == 2 && book.name().equals("workbookPr")) {
                    from1904 = book.flag("date1904");
                } else if (book.depth() == 2 && book.name().equals("calcPr")) {
                    stale = isStale(book);
                } else if (book.depth() == 3 && book.name().equals("sheet") && !isModule(book)) {
                    XlsxArchive.Link link = links.get(book.attribute("id"));
                    if (link == null) {
                        throw book.damaged("the sheet " + book.attribute("name") + " is missing");
                    } else if (link.kind().equals("worksheet")) {
                        parts.add(Map.entry(XlsxStrings.unescape(book.attribute("name")), link.part()));
                    }
                    if (parts.size() > MOST_SHEETS) {
                        throw book.refusal("the workbook has more than " + MOST_SHEETS + " sheets, which is the limit");
                    }
                }
            }
        }
        XlsxCells cells = new XlsxCells(
                XlsxStrings.read(archive, partOf("sharedStrings", links)),
                XlsxFormats.read(archive, partOf("styles", links)),
                from1904);
        boolean uncalculated = stale;
        return parts.stream()
                .map(part -> new XlsxSheet(file, part.getKey(), part.getValue(), cells, uncalculated))
                .toList();
    }

    /** Whether the formulas are left to whoever opens the workbook, or are calculated by hand and not on saving. */
    private static boolean isStale(XlsxPart settings) {
        return settings.flag("fullCalcOnLoad")
                || (settings.attribute("calcMode").equals("manual")
                        && !settings.attribute("calcOnSave").isEmpty()
                        && !settings.flag("calcOnSave"));
    }

    /** A module of macros from an old workbook is listed as a hidden sheet that has no part. */
    private static boolean isModule(XlsxPart sheet) {
        return sheet.attribute("id").isEmpty()
                && sheet.attribute("state").toLowerCase(Locale.ROOT).endsWith("hidden");
    }

    private static Optional<String> partOf(String kind, Map<String, XlsxArchive.Link> links) {
        return links.values().stream()
                .filter(link -> link.kind().equals(kind))
                .map(XlsxArchive.Link::part)
                .findFirst();
    }

    /** Whether a sheet is empty, or holds nothing but a header that the template wrote. */
    private static boolean isUntouched(XlsxSheet sheet, boolean template) {
        List<Line> lines = sheet.firstLines(2);
        if (lines.size() != 1) {
            return lines.isEmpty();
        }
        List<String> header = lines.get(0).cells().stream().map(Cell::text).toList();
        return Tables.named(sheet.name())
                .map(table -> table.columns().stream().map(ColumnSchema::name).toList())
                .filter(columns -> template ? columns.containsAll(header) : columns.equals(header))
                .isPresent();
    }
}
