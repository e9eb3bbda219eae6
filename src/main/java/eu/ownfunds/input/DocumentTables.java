package eu.ownfunds.input;

import eu.ownfunds.facts.Origin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Reads a document with a key for each table. A table is a list of rows, or one row on its own. */
public final class DocumentTables {
    private DocumentTables() {}

    public static void read(Node document, String source, Intake intake) {
        if (!(document instanceof Node.Fields tables)) {
            intake.faults()
                    .add(
                            new Origin(source, 0, 0),
                            "there is no table here; expected a key for each, such as exposures or capital");
            return;
        }
        tables.fields().forEach((name, node) -> {
            String place = source + ", table " + name;
            intake.open(name, new Origin(place, 0, node.line()))
                    .ifPresent(table -> readTable(table, rowsOf(table, node), place, intake));
        });
    }

    private static List<Node> rowsOf(TableSchema table, Node node) {
        if (node instanceof Node.Items list) {
            return list.items();
        }
        if (node instanceof Node.Fields map
                && table.columns().size() == 2
                && map.fields().keySet().stream()
                        .allMatch(key -> table.column(key).isEmpty())) {
            // A table of two columns may be written as a map: "capital: {goodwill: 10}".
            return map.fields().entrySet().stream()
                    .<Node>map(entry -> new Node.Fields(
                            Map.of(
                                    table.columns().get(0).name(),
                                    new Node.Text(
                                            entry.getKey(), entry.getValue().line()),
                                    table.columns().get(1).name(),
                                    entry.getValue()),
                            entry.getValue().line()))
                    .toList();
        }
        return node instanceof Node.Text text && text.text().isEmpty() ? List.of() : List.of(node);
    }

    private static void readTable(TableSchema table, List<Node> rows, String place, Intake intake) {
        // Each row names its own columns, so each set of names is a header of its own, with its own misspellings.
        Map<Set<String>, Header> headers = new HashMap<>();
        for (int index = 0; index < rows.size(); index++) {
            Origin origin = new Origin(place, index + 1, rows.get(index).line());
            if (!(rows.get(index) instanceof Node.Fields row)) {
                intake.faults().add(origin, "expected a row: column names, each with its value");
                continue;
            }
            NavigableMap<String, String> cells = new TreeMap<>();
            row.fields().forEach((name, value) -> {
                if (!(value instanceof Node.Text) && table.column(name).isPresent()) {
                    intake.faults().add(origin, name, "", "expected one value, not a list or a map");
                } else if (!(value instanceof Node.Text) && Tables.named(name).isPresent()) {
                    intake.faults()
                            .add(origin, name, "", "expected " + name + " as a table of its own, not inside a row");
                }
                cells.put(name, value instanceof Node.Text text ? text.text() : "");
            });
            headers.computeIfAbsent(cells.keySet(), names -> new Header(table, List.copyOf(names), origin, intake))
                    .read(List.copyOf(cells.values()), origin);
        }
    }
}
