package eu.ownfunds.dataset;

import eu.ownfunds.dataset.store.Grouping;
import eu.ownfunds.dataset.store.Join;
import eu.ownfunds.dataset.store.RowLog;
import eu.ownfunds.dataset.store.Space;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Row;
import eu.ownfunds.schema.Bounds;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import eu.ownfunds.support.Futures;
import eu.ownfunds.support.Names;
import eu.ownfunds.support.Sha256;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** Gathers the rows of one input from whatever source, checks them against each other, and makes the dataset. */
public final class Intake {
    private final String source;
    private final Faults faults = new Faults();
    private final Map<String, TableRows> tables = new LinkedHashMap<>();
    private final Set<String> unknownColumns = new LinkedHashSet<>();
    private final Map<String, Origin> unknownTables = new LinkedHashMap<>();
    private final Suspects suspects = new Suspects();
    private final Space space;
    private final References references;
    private MessageDigest digest = Sha256.start();
    private @Nullable UncheckedIOException noRoom;

    /** Starts an input; messages about it as a whole call it {@code source}. */
    public Intake(String source) {
        this(source, Space.usual());
    }

    /** The same, with the room that its rows may take. */
    public Intake(String source, Space space) {
        this.source = source;
        this.space = space;
        this.references = new References(tables, faults, space);
    }

    /** Checks rows that were built in Java as if they had been read from a file. */
    public static Dataset ofRows(List<Row> rows) {
        return ofRows(rows, Space.usual());
    }

    static Dataset ofRows(List<Row> rows, Space space) {
        Intake intake = new Intake("the input", space);
        for (Row built : rows) {
            TableSchema table = Tables.of(built);
            Origin origin = built.origin().equals(Origin.NONE)
                    ? new Origin(table.name(), intake.rowsOf(table).count() + 1, 0)
                    : built.origin();
            Row row = table.copy(built, origin);
            intake.hash(table.name() + row.extra());
            for (ColumnSchema column : table.columns()) {
                Object value = column.valueIn(row);
                String cause = value instanceof Money amount && !Bounds.isOfSaneSize(amount.toBigDecimal())
                        ? Bounds.saneSize()
                        : value == null ? null : Bounds.objection(value, column.signed());
                if (cause != null) {
                    intake.faults.add(FaultCode.BAD_VALUE, origin, column.name(), column.textIn(row), cause);
                }
                intake.hash(column.textIn(row));
            }
            intake.add(table, row);
        }
        return intake.finish();
    }

    public Faults faults() {
        return faults;
    }

    public Suspects suspects() {
        return suspects;
    }

    /** The hash of the input, which the readers feed. */
    public MessageDigest digest() {
        return digest;
    }

    public void hash(String text) {
        Sha256.add(digest, text);
    }

    /** The table of a file's or a key's name; empty, with the reason noted, where it is not one to read. */
    public Optional<TableSchema> open(String name, Origin origin) {
        Optional<TableSchema> table = Tables.named(name);
        if (table.isEmpty()) {
            unknownTables.put(name, origin);
        } else if (tables.containsKey(table.get().name())) {
            faults.add(FaultCode.DUPLICATE, origin, "the table " + table.get().name() + " is given twice");
            return Optional.empty();
        } else {
            hash(rowsOf(table.get()).table().name());
        }
        return table;
    }

    public void add(TableSchema table, Row row) {
        store(() -> rowsOf(table).add(row));
    }

    /** Reads all the rows of a table, and feeds the bytes that they came from to the digest. */
    public interface WholeTable {
        void readInto(TableRows rows, MessageDigest digest) throws IOException;
    }

    /** Has a reader fill a table that is open and has no rows yet. Where the reader throws, nothing has changed. */
    public void takeWhole(TableSchema table, WholeTable reader) throws IOException {
        try {
            if (noRoom == null) {
                TableRows rows = new TableRows(table, faults, space);
                MessageDigest fed = (MessageDigest) digest.clone();
                reader.readInto(rows, fed);
                digest = fed;
                tables.put(table.name(), rows);
            }
        } catch (CloneNotSupportedException e) {
            throw new IOException("the hash cannot be resumed", e);
        } catch (UncheckedIOException e) {
            noRoom = e;
        } catch (InternalError e) {
            noRoom = space.explain(e);
        }
    }

    public Optional<Row> firstRow(TableSchema table) {
        return rowsOf(table).rows().findFirst();
    }

    public void rejected(TableSchema table, List<String> key, Origin origin) {
        store(() -> rowsOf(table).claim(key, origin));
    }

    /** Keeps a reference from a faulty row, to be checked with the others. */
    public void refers(ColumnSchema column, String id, Origin origin) {
        store(() -> references.keep(column, id, origin));
    }

    /** A lack of room is kept for {@link #finish}, so that no reader takes it for a fault of the file in hand. */
    private void store(Runnable step) {
        try {
            if (noRoom == null) {
                step.run();
            }
        } catch (UncheckedIOException e) {
            noRoom = e;
        } catch (InternalError e) {
            noRoom = space.explain(e);
        }
    }

    public void unreadable(TableSchema table) {
        rowsOf(table).markUnreadable();
    }

    public void unknownColumn(TableSchema table, String name) {
        unknownColumns.add(table.name() + "." + name);
    }

    private TableRows rowsOf(TableSchema table) {
        return tables.computeIfAbsent(table.name(), unused -> new TableRows(table, faults, space));
    }

    /**
     * The checked input.
     *
     * @throws InputException with every fault found
     * @throws UncheckedIOException where a large book finds no room in the temporary folder
     */
    public Dataset finish() {
        try (space) {
            if (noRoom != null) {
                throw noRoom;
            }
            return checked();
        } catch (InternalError e) {
            throw space.explain(e);
        }
    }

    private Dataset checked() {
        List<String> warnings = new ArrayList<>();
        checkUnknownTables(warnings);
        if (tables.isEmpty() && faults.count() == 0) {
            faults.add(
                    FaultCode.UNKNOWN_TABLE,
                    new Origin(source, 0, 0),
                    "there is no table here; expected one or more of " + String.join(", ", Tables.names()));
        }
        LoanBook book = checkedBook();
        if (!unknownColumns.isEmpty()) {
            warnings.add("these columns are unknown, and only a bank's own rules can read them: "
                    + String.join(", ", unknownColumns));
        }
        List<TableRows> byName = List.copyOf(new TreeMap<>(tables).values());
        return new Dataset(new AllRows(byName, book), warnings, suspects.in(byName, space), Sha256.finish(digest));
    }

    /** Throws every fault of the input. A large book is grouped while its references are checked. */
    private LoanBook checkedBook() {
        TableRows given = tables.get(Tables.EXPOSURES);
        RowLog exposures = given == null ? RowLog.ofBareRows(space) : given.log();
        FutureTask<Grouping> obligors = new FutureTask<>(() -> LoanBook.byObligor(space, exposures));
        if (exposures.size() > space.objects() && faults.count() == 0) {
            Thread thread = new Thread(obligors, "ownfunds-grouping");
            thread.setDaemon(true);
            thread.start();
        }
        Map<TableSchema, Join> details = references.check();
        faults.throwIfAny();
        obligors.run(); // does nothing where the thread has begun
        return new LoanBook(
                exposures, given == null ? new RowTraits() : given.traits(), Futures.resultOf(obligors), details);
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
                faults.add(
                        FaultCode.UNKNOWN_TABLE,
                        origin,
                        "there is no table " + name + "; did you mean " + near.get() + "?");
            }
        });
    }
}
