package eu.ownfunds.dataset;

import eu.ownfunds.dataset.store.Decoder;
import eu.ownfunds.dataset.store.Join;
import eu.ownfunds.dataset.store.RowLog;
import eu.ownfunds.dataset.store.Space;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.TableSchema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Checks that each id which a row refers to exists, and so joins the details of the loan book to their exposures. */
final class References {
    private final Map<String, TableRows> tables;
    private final Faults faults;
    private final Space space;
    private final Map<TableSchema, Join> details = new TreeMap<>(Comparator.comparing(TableSchema::name));

    // What faulty rows refer to: each record has the column's place in the list as its key, and the id as its link.
    private final List<ColumnSchema> faultyColumns = new ArrayList<>();
    private final RowLog ofFaultyRows;

    /** Takes the tables by name, in the order in which they come in. */
    References(Map<String, TableRows> tables, Faults faults, Space space) {
        this.tables = tables;
        this.faults = faults;
        this.space = space;
        this.ofFaultyRows = RowLog.ofBareRows(space);
    }

    /** Keeps a reference from a faulty row, to be checked with the others. */
    void keep(ColumnSchema column, String id, Origin origin) {
        if (!faultyColumns.contains(column)) {
            faultyColumns.add(column);
        }
        ofFaultyRows.addBare(String.valueOf(faultyColumns.indexOf(column)), id, origin);
    }

    /** Notes the faults, and returns the details that there are, by the names of their tables. */
    Map<TableSchema, Join> check() {
        tables.values().forEach(this::check);
        Decoder decoder = new Decoder();
        for (int number = 0; number < ofFaultyRows.size(); number++) {
            int column = Integer.parseInt(ofFaultyRows.text(number, RowLog.Part.KEY, decoder));
            checkLink(faultyColumns.get(column), ofFaultyRows, number);
        }
        return details;
    }

    private void check(TableRows from) {
        for (ColumnSchema column : from.table().columns()) {
            if (column.refersTo().isEmpty() || from.count() == 0) {
                continue;
            }
            TableRows target = tables.get(column.refersTo());
            if (target != null && from.table().link().equals(Optional.of(column))) {
                RowLog log = from.log();
                details.put(
                        from.table(),
                        new Join(space, target.keys(), target.log().size(), log, lost -> checkLink(column, log, lost)));
            } else {
                from.rows().forEach(row -> check(column, column.textIn(row), row.origin()));
            }
        }
    }

    private void checkLink(ColumnSchema column, RowLog log, int number) {
        check(column, log.text(number, RowLog.Part.LINK, new Decoder()), log.origin(number));
    }

    private void check(ColumnSchema column, String id, Origin origin) {
        TableRows target = tables.get(column.refersTo());
        if (!id.isEmpty() && (target == null || target.lacks(id))) {
            faults.add(
                    FaultCode.UNKNOWN_REFERENCE,
                    origin,
                    column.name(),
                    id,
                    "expected an id that is in the table " + column.refersTo());
        }
    }
}
