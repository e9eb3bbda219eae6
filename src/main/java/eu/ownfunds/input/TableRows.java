package eu.ownfunds.input;

import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The rows of one table as they come in, with the keys seen so far. */
final class TableRows {
    private final TableSchema table;
    private final List<ColumnSchema> key;
    private final Faults faults;
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, Origin> keys = new HashMap<>();
    private boolean readable = true;

    TableRows(TableSchema table, Faults faults) {
        this.table = table;
        this.key = table.key();
        this.faults = faults;
    }

    void add(Row row) {
        row.contradictions((column, cause) -> faults.add(
                row.origin(),
                column,
                table.column(column).map(known -> known.textIn(row)).orElse(""),
                cause));
        if (table.oneRow() && !rows.isEmpty()) {
            faults.add(row.origin(), "expected only one row in the table " + table.name());
        }
        claim(
                key.size() == 1
                        ? List.of(key.get(0).textIn(row))
                        : key.stream().map(column -> column.textIn(row)).toList(),
                row.origin());
        rows.add(row);
    }

    /** Takes note of a row's key. A faulty row has one too, so that rows which refer to it are not also blamed. */
    void claim(List<String> cells, Origin origin) {
        if (cells.isEmpty() || cells.size() != key.size() || cells.stream().allMatch(String::isEmpty)) {
            return;
        }
        String value = cells.size() == 1 ? cells.get(0) : String.join(", ", cells);
        Origin first = keys.putIfAbsent(value, origin);
        if (first != null) {
            faults.add(
                    origin,
                    key.stream().map(ColumnSchema::name).collect(Collectors.joining(" and ")),
                    value,
                    "a duplicate of row " + first.row() + "; expected each only once");
        }
    }

    /** The table could not be read whole, so nothing can be said of references to it. */
    void markUnreadable() {
        readable = false;
    }

    boolean lacks(String id) {
        return readable && !keys.containsKey(id);
    }

    TableSchema table() {
        return table;
    }

    List<Row> rows() {
        return rows;
    }
}
