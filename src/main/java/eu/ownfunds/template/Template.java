package eu.ownfunds.template;

import com.samskivert.mustache.Escapers;
import eu.ownfunds.input.xlsx.Workbooks;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import eu.ownfunds.support.Mustaches;
import eu.ownfunds.support.SheetText;
import eu.ownfunds.support.Zips;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The empty input workbook: a guide, then a sheet for each table. Its parts are Mustache templates, since fastexcel
 * writes no prompts, cannot size a note, and stamps its files with the time.
 */
final class Template {
    /** The tables that most returns use, in the order of their sheets. The others follow by name. */
    private static final List<String> MAIN_TABLES = List.of(
            "institution",
            "exposures",
            "protection",
            "forbearance",
            "capital",
            "holdings",
            "deferred_tax",
            "instruments",
            "distributions",
            "profit",
            "history",
            "software",
            "subsidiaries",
            "overheads");

    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    private Template() {}

    /** The bytes of the {@code .xlsx} file, which are the same at every call. */
    static byte[] workbook() {
        Template template = new Template();
        template.write();
        return Zips.of(template.entries, "");
    }

    private void write() {
        Guide guide = new Guide();
        List<Map<String, Object>> sheets = new ArrayList<>();
        for (TableSchema table : Tables.all().stream()
                .sorted(Comparator.comparing(Template::rank))
                .toList()) {
            Map<String, Object> sheet = new HashMap<>(TableSheet.of(table, sheets.size() + 2, guide));
            sheet.put("main", MAIN_TABLES.contains(table.name()));
            sheets.add(sheet);
        }
        Map<String, Object> book = Map.of("guide", Workbooks.GUIDE, "sheets", sheets);
        add("[Content_Types].xml", "types", book);
        add("_rels/.rels", "package-links", book);
        add("xl/workbook.xml", "workbook", book);
        add("xl/_rels/workbook.xml.rels", "workbook-links", book);
        add("xl/styles.xml", "styles", book);
        add("xl/worksheets/sheet1.xml", "guide", guide.page(sheets));
        for (Map<String, Object> sheet : sheets) {
            Object number = sheet.get("number");
            add("xl/worksheets/sheet" + number + ".xml", "sheet", sheet);
            add("xl/worksheets/_rels/sheet" + number + ".xml.rels", "sheet-links", sheet);
            add("xl/comments" + number + ".xml", "notes", sheet);
            add("xl/drawings/vmlDrawing" + number + ".vml", "note-boxes", sheet);
        }
    }

    private static int rank(TableSchema table) {
        return MAIN_TABLES.contains(table.name()) ? MAIN_TABLES.indexOf(table.name()) : MAIN_TABLES.size();
    }

    private void add(String name, String part, Map<String, Object> values) {
        String text = Mustaches.fill(
                Template.class, "parts/" + part, value -> Escapers.HTML.escape(SheetText.escaped(value)), values);
        entries.put(name, text.getBytes(StandardCharsets.UTF_8));
    }
}
