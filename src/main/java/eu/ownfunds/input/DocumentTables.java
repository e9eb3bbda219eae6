package eu.ownfunds.input;

import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.input.document.DocumentSheet;
import eu.ownfunds.input.document.Documents;
import eu.ownfunds.input.document.Node;
import eu.ownfunds.input.document.NodeSpool;
import eu.ownfunds.input.fire.FireBatch;
import eu.ownfunds.input.mapping.Mapping;
import eu.ownfunds.input.sheet.Reading;
import eu.ownfunds.input.source.Sheet;
import eu.ownfunds.schema.Tables;
import eu.ownfunds.support.Sha256;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;

/**
 * Finds the tables of a document: a key for each, holding a list of rows or one row on its own. The key {@code data}
 * may hold FIRE records instead.
 */
public final class DocumentTables {
    private static final String DATA = "data";

    /** The keys with which a FIRE document describes itself. */
    private static final Set<String> FIRE_LABELS = Set.of(DATA, "title", "comment", "name", "count", "links");

    private final String source;
    private final NodeSpool spool;
    private final Map<String, Part> parts = new LinkedHashMap<>();
    private final Map<String, Part> underData = new LinkedHashMap<>();

    private record Part(int line, Iterable<Node> rows) {
        Optional<Node> first() {
            Iterator<Node> nodes = rows.iterator();
            return nodes.hasNext() ? Optional.of(nodes.next()) : Optional.empty();
        }
    }

    private DocumentTables(String source, NodeSpool spool) {
        this.source = source;
        this.spool = spool;
    }

    /** Reads tables that are already in memory, as those of a golden case are. */
    public static Dataset read(Node.Fields tables, String source) {
        List<Sheet> sheets = new ArrayList<>();
        tables.fields()
                .forEach((name, node) ->
                        sheets.add(new DocumentSheet(source, name, node.line(), DocumentSheet.rowsOf(name, node))));
        return Reading.read(source, sheets, Mapping.NONE, List.of());
    }

    /** Parses a file. Its sheets and records can be gone through until the spool is closed. */
    static DocumentTables of(Path file, NodeSpool spool) {
        return Documents.walk(file, Sha256.start(), new DocumentTables(file.toString(), spool)::gather);
    }

    private DocumentTables gather(Documents document) throws IOException {
        int start = document.line();
        if (document.atMap()) {
            document.keys((name, line) -> gather(name, line, document));
        } else if (document.atList()) {
            // A bare list is the exposures, as a CSV file on its own is.
            Part list = new Part(start, spool.keep(document::items));
            if (list.first().orElse(null) instanceof Node.Fields) {
                parts.put(Tables.EXPOSURES, list);
            }
        } else if (document.value() instanceof Node.Fields tables) {
            tables.fields()
                    .forEach((name, node) -> parts.put(name, new Part(node.line(), DocumentSheet.rowsOf(name, node))));
        }
        parts.remove("$schema");
        return this;
    }

    private void gather(String name, int line, Documents document) throws IOException {
        if (name.equals(DATA) && document.atMap()) {
            document.keys((key, keyLine) -> underData.put(key, new Part(keyLine, rows(key, document))));
            parts.put(name, new Part(line, List.of()));
        } else {
            parts.put(name, new Part(line, rows(name, document)));
        }
    }

    private Iterable<Node> rows(String name, Documents document) throws IOException {
        return document.atList()
                ? spool.keep(document::items)
                : spool.keep(
                        list -> DocumentSheet.rowsOf(name, document.value()).forEach(list));
    }

    /** The FIRE records. A list under {@code data} is a table instead where the mapping names it as one. */
    List<FireBatch> fire(Mapping mapping) {
        if (underData.keySet().stream().anyMatch(FireBatch::isType)) {
            return underData.entrySet().stream()
                    .filter(part -> !isTable(part.getKey()))
                    .map(part -> new FireBatch(
                            source, part.getKey(), true, part.getValue().rows()))
                    .toList();
        }
        Part data = parts.get(DATA);
        return data != null
                        && !mapping.names(DATA)
                        && data.first().filter(FireBatch::isRecord).isPresent()
                ? List.of(new FireBatch(source, label("name"), false, data.rows()))
                : List.of();
    }

    private static boolean isTable(String key) {
        return Tables.named(key).isPresent() && !FireBatch.isType(key);
    }

    private String label(String key) {
        Part part = parts.get(key);
        return part != null && part.first().orElse(null) instanceof Node.Text text ? text.text() : "";
    }

    /** Every key of a document that is not FIRE. */
    List<Sheet> sheets() {
        return sheetsOf(parts, name -> true);
    }

    /** The tables that a FIRE document has besides its records. */
    List<Sheet> sheetsBesideFire() {
        List<Sheet> sheets = new ArrayList<>(sheetsOf(parts, name -> !FIRE_LABELS.contains(name)));
        sheets.addAll(sheetsOf(underData, DocumentTables::isTable));
        return sheets;
    }

    private List<Sheet> sheetsOf(Map<String, Part> some, Predicate<String> wanted) {
        return some.entrySet().stream()
                .filter(part -> wanted.test(part.getKey()))
                .<Sheet>map(part -> new DocumentSheet(
                        source,
                        part.getKey(),
                        part.getValue().line(),
                        part.getValue().rows()))
                .toList();
    }

    /** Signs that a FIRE batch is not all there: a count that its records do not match, or a link to another page. */
    List<String> signsOfMore(boolean alone) {
        List<String> signs = new ArrayList<>();
        Part data = parts.get(DATA);
        if (data != null && underData.isEmpty() && !label("count").isEmpty()) {
            long found = StreamSupport.stream(data.rows().spliterator(), false).count();
            if (!label("count").equals(Long.toString(found))) {
                signs.add("FIRE: " + source + " holds " + found + " records, which is not its count");
            }
        }
        Part links = parts.get("links");
        if (alone
                && links != null
                && StreamSupport.stream(links.rows().spliterator(), false).anyMatch(DocumentTables::isOtherPage)) {
            signs.add(
                    "FIRE: " + source + " is one page of a longer batch; to assess it all, put its pages in a folder");
        }
        return signs;
    }

    private static boolean isOtherPage(Node link) {
        return link instanceof Node.Fields map
                && map.fields().get("rel") instanceof Node.Text rel
                && Set.of("next", "prev").contains(rel.text());
    }
}
