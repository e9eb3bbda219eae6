package eu.ownfunds.input;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Row;
import eu.ownfunds.support.Names;
import eu.ownfunds.support.Sha256;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Gathers the rows of one input from whatever source, checks them against each other, and makes the dataset. */
public final class Intake {
    private final String source;
    private final Faults faults = new Faults();
    private final Map<String, TableRows> tables = new LinkedHashMap<>();
    private final Set<String> unknownColumns = new LinkedHashSet<>();
    private final Map<String, Origin> unknownTables = new LinkedHashMap<>();
    private final List<Runnable> faultyRowChecks = new ArrayList<>();
    private final MessageDigest digest = Sha256.start();

    /** Starts an input; messages about it as a whole call it {@code source}. */
    public Intake(String source) {
        this.source = source;
    }

    /** Checks rows that were built in Java as if they had been read from a file. */
    public static Dataset ofRows(List<Row> rows) {
        Intake intake = new Intake("the input");
        for (Row built : rows) {
            TableSchema table = Tables.of(built);
            Origin origin = built.origin().equals(Origin.NONE)
                    ? new Origin(table.name(), intake.rowsOf(table).rows().size() + 1, 0)
                    : built.origin();
            Row row = table.copy(built, origin);
            intake.hash(table.name() + row.extra());
            for (ColumnSchema column : table.columns()) {
                Object value = column.valueIn(row);
                String cause = value instanceof Money amount && !Cells.isOfSaneSize(amount.toBigDecimal())
                        ? Cells.saneSize()
                        : value == null ? null : Cells.objection(value, column.signed());
                if (cause != null) {
                    intake.faults.add(origin, column.name(), column.textIn(row), cause);
                }
                intake.hash(column.textIn(row));
            }
            intake.add(table, row);
        }
        return intake.finish();
    }

    Faults faults() {
        return faults;
    }

    /** The hash of the input, which the readers feed. */
    MessageDigest digest() {
        return digest;
    }

    void hash(String text) {
        Sha256.add(digest, text);
    }

    /** The table of a file's or a key's name; empty, with the reason noted, where it is not one to read. */
    Optional<TableSchema> open(String name, Origin origin) {
        Optional<TableSchema> table = Tables.named(name);
        if (table.isEmpty()) {
            unknownTables.put(name, origin);
        } else if (tables.containsKey(table.get().name())) {
            faults.add(origin, "the table " + table.get().name() + " is given twice");
            return Optional.empty();
        } else {
            hash(rowsOf(table.get()).table().name());
        }
        return table;
    }

    void add(TableSchema table, Row row) {
        rowsOf(table).add(row);
    }

    void rejected(TableSchema table, List<String> key, Origin origin) {
        rowsOf(table).claim(key, origin);
    }

    /** Keeps a reference from a faulty row, to be checked with the others. */
    void refers(ColumnSchema column, String id, Origin origin) {
        faultyRowChecks.add(() -> checkReference(column, id, origin));
    }

    void unreadable(TableSchema table) {
        rowsOf(table).markUnreadable();
    }

    void unknownColumn(TableSchema table, String name) {
        unknownColumns.add(table.name() + "." + name);
    }

    private TableRows rowsOf(TableSchema table) {
        return tables.computeIfAbsent(table.name(), unused -> new TableRows(table, faults));
    }

    /** The checked input; throws {@link InputException} with every fault found. */
    public Dataset finish() {
        List<String> warnings = new ArrayList<>();
        checkUnknownTables(warnings);
        if (tables.isEmpty() && faults.count() == 0) {
            faults.add(
                    new Origin(source, 0, 0),
                    "there is no table here; expected one or more of " + String.join(", ", Tables.names()));
        }
        tables.values().forEach(this::checkReferences);
        faultyRowChecks.forEach(Runnable::run);
        faults.throwIfAny();
        if (!unknownColumns.isEmpty()) {
            warnings.add("these columns are unknown, and only a bank's own rules can read them: "
                    + String.join(", ", unknownColumns));
        }
        List<Row> rows = new ArrayList<>();
        Tables.names().stream().map(tables::get).filter(Objects::nonNull).forEach(table -> rows.addAll(table.rows()));
        tables.clear(); // frees the keys before the book is grouped
        return new Dataset(rows, warnings, Sha256.finish(digest));
    }

    private void checkUnknownTables(List<String> warnings) {
        List<String> absent = Tables.names().stream()
                .filter(name -> !tables.containsKey(name))
                .toList();
        unknownTables.forEach((name, origin) -> {
            Optional<String> near = Names.nearest(name, absent);
            if (near.isEmpty()) {
                warnings.add(origin + " is no known table, and was not read");
            } else {
                faults.add(origin, "there is no table " + name + "; did you mean " + near.get() + "?");
            }
        });
    }

    private void checkReferences(TableRows from) {
        for (ColumnSchema column : from.table().columns()) {
            if (!column.refersTo().isEmpty()) {
                from.rows().forEach(row -> checkReference(column, column.textIn(row), row.origin()));
            }
        }
    }

    private void checkReference(ColumnSchema column, String id, Origin origin) {
        TableRows target = tables.get(column.refersTo());
        if (!id.isEmpty() && (target == null || target.lacks(id))) {
            faults.add(origin, column.name(), id, "expected an id that is in the table " + column.refersTo());
        }
    }
}
