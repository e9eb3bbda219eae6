package eu.ownfunds.input;

import eu.ownfunds.support.Sha256;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds the tables of a document: a key for each, holding a list of rows or one row on its own. */
public final class DocumentTables {
    private final String source;
    private final NodeSpool spool;
    private final List<Sheet> sheets = new ArrayList<>();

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

    /** Parses a file. Its sheets can be scanned until the spool is closed. */
    static DocumentTables of(Path file, NodeSpool spool) {
        return Documents.walk(file, Sha256.start(), new DocumentTables(file.toString(), spool)::gather);
    }

    List<Sheet> sheets() {
        return sheets;
    }

    private DocumentTables gather(Documents document) throws IOException {
        int start = document.line();
        if (document.atMap()) {
            document.keys((name, line) -> table(name, line, document));
        } else if (document.atList()) {
            // A bare list is the exposures, as a CSV file on its own is.
            Iterable<Node> rows = spool.keep(document::items);
            if (rows.iterator().hasNext() && rows.iterator().next() instanceof Node.Fields) {
                sheets.add(new DocumentSheet(source, Tables.EXPOSURES, start, rows));
            }
        } else if (document.value() instanceof Node.Fields tables) {
            tables.fields().forEach((name, node) -> add(name, node.line(), DocumentSheet.rowsOf(name, node)));
        }
        return this;
    }

    private void table(String name, int line, Documents document) throws IOException {
        add(name, line, rows(name, document));
    }

    private Iterable<Node> rows(String name, Documents document) throws IOException {
        return document.atList()
                ? spool.keep(document::items)
                : spool.keep(
                        list -> DocumentSheet.rowsOf(name, document.value()).forEach(list));
    }

    private void add(String name, int line, Iterable<Node> rows) {
        if (!name.equals("$schema")) {
            sheets.add(new DocumentSheet(source, name, line, rows));
        }
    }
}
