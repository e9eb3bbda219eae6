package eu.ownfunds.template;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import eu.ownfunds.input.xlsx.Workbooks;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import eu.ownfunds.support.OwnResources;
import eu.ownfunds.support.SheetText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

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

    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Map<String, byte[]> parts = OwnResources.under("eu/ownfunds/template/parts");
    private final ZipOutputStream zip;

    private Template(ZipOutputStream zip) {
        this.zip = zip;
    }

    /** The bytes of the {@code .xlsx} file, which are the same at every call. */
    static byte[] workbook() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            new Template(zip).write();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void write() throws IOException {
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

    private void add(String name, String part, Map<String, Object> values) throws IOException {
        String text = new String(Objects.requireNonNull(parts.get(part + ".mustache")), StandardCharsets.UTF_8);
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(NO_TIME);
        zip.putNextEntry(entry);
        zip.write(Mustache.compiler()
                .emptyStringIsFalse(true)
                .withEscaper(value -> Escapers.HTML.escape(SheetText.escaped(value)))
                .compile(text)
                .execute(values)
                .getBytes(StandardCharsets.UTF_8));
    }
}
