package eu.ownfunds.dataset;

import eu.ownfunds.dataset.store.Decoder;
import eu.ownfunds.dataset.store.RowCodec;
import eu.ownfunds.dataset.store.RowIndex;
import eu.ownfunds.dataset.store.RowLog;
import eu.ownfunds.dataset.store.RowPage;
import eu.ownfunds.dataset.store.Space;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Row;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.TableSchema;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of one table as they come in, with the keys seen so far. */
public final class TableRows {
    private final TableSchema table;
    private final List<ColumnSchema> key;
    private final @Nullable ColumnSchema link;
    private final Faults faults;
    private final RowLog log;
    private final RowIndex keys;
    private final RowTraits traits = new RowTraits();
    private int count;
    private boolean readable = true;

    TableRows(TableSchema table, Faults faults, Space space) {
        this.table = table;
        this.key = table.key();
        this.link = table.link().orElse(null);
        this.faults = faults;
        this.log = new RowLog(space, link == null ? Integer.MAX_VALUE : space.objects(), () -> RowCodec.of(table));
        this.keys = new RowIndex(space, log, RowLog.Part.KEY);
    }

    void add(Row row) {
        row.contradictions((column, cause) -> faults.add(
                FaultCode.CONTRADICTION,
                row.origin(),
                column,
                table.column(column).map(known -> known.textIn(row)).orElse(""),
                cause));
        if (table.oneRow() && count > 0) {
            faults.add(FaultCode.DUPLICATE, row.origin(), "expected only one row in the table " + table.name());
        }
        String value = key.size() == 1
                ? key.get(0).textIn(row)
                : keyOf(key.stream().map(column -> column.textIn(row)).toList());
        log.add(value, link == null ? "" : link.textIn(row), row);
        enter(value, row.origin());
        traits.note(row);
        count++;
    }

    /** Takes note of a faulty row's key, so that rows which refer to it are not also blamed. */
    void claim(List<String> cells, Origin origin) {
        String value = keyOf(cells);
        if (!value.isEmpty()) {
            log.addBare(value, "", origin);
            enter(value, origin);
        }
    }

    private String keyOf(List<String> cells) {
        return cells.size() != key.size() || cells.stream().allMatch(String::isEmpty) ? "" : String.join(", ", cells);
    }

    private void enter(String value, Origin origin) {
        int first = value.isEmpty() ? RowIndex.NONE : keys.add(log.size() - 1);
        if (first != RowIndex.NONE) {
            faults.add(
                    FaultCode.DUPLICATE,
                    origin,
                    key.stream().map(ColumnSchema::name).collect(Collectors.joining(" and ")),
                    value,
                    "a duplicate of row " + log.origin(first).row() + "; expected each only once");
        }
    }

    /** Adds a page of rows that are sound in themselves, and says whether every key is new. No fault is noted. */
    public boolean add(RowPage page, RowTraits ofPage, String source, List<String> extraColumns, int rowsBefore) {
        int from = log.size();
        log.add(page, source, extraColumns, rowsBefore);
        count = log.size();
        traits.include(ofPage);
        if (count > from) {
            traits.note(extraColumns);
        }
        if (key.isEmpty()) {
            return true;
        }
        keys.addFrom(from, (number, first) -> {});
        return keys.size() == count;
    }

    /** The table could not be read whole, so nothing can be said of references to it. */
    void markUnreadable() {
        readable = false;
    }

    boolean lacks(String id) {
        return readable && !keys.contains(id);
    }

    public TableSchema table() {
        return table;
    }

    /** How many rows have been added, without the faulty ones that were only claimed. */
    int count() {
        return count;
    }

    Stream<Row> rows() {
        Decoder decoder = new Decoder();
        return IntStream.range(0, log.size())
                .mapToObj(number -> log.rowIfSound(number, decoder))
                .filter(Objects::nonNull);
    }

    RowLog log() {
        return log;
    }

    RowIndex keys() {
        return keys;
    }

    RowTraits traits() {
        return traits;
    }
}
