package eu.ownfunds;

import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.dataset.Intake;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.input.InputFiles;
import eu.ownfunds.input.csv.BytesRead;
import eu.ownfunds.input.mapping.Mapping;
import eu.ownfunds.input.values.Currencies;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import eu.ownfunds.support.Interrupts;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A bank's facts, checked. Immutable: one input can be assessed at any number of dates, from any thread. */
public final class Input {
    private final Dataset data;

    Input(Dataset data) {
        this.data = data;
    }

    /**
     * Reads a folder of CSV files, one CSV file of exposures, a workbook, or a JSON or YAML document.
     *
     * @throws InputException with every fault found
     */
    public static Input read(Path path) {
        return new Input(Interrupts.heeding(() -> InputFiles.read(path)));
    }

    /**
     * Reads a bank's own files through a mapping: a YAML file that names their columns, codes and formats.
     *
     * @throws InputException with every fault found, in the mapping or else in the input
     */
    public static Input read(Path path, Path mapping) {
        return new Input(Interrupts.heeding(() -> InputFiles.read(path, Mapping.read(mapping))));
    }

    /** Reads an input, through a mapping if there is one, and tells how far each large file has come. */
    @Internal
    public static Input read(Path path, @Nullable Path mapping, Progress progress) {
        return BytesRead.during(progress::reading, () -> mapping == null ? read(path) : read(path, mapping));
    }

    /** Is told, on the reading thread, about once for each megabyte. A file that is read twice starts again. */
    @Internal
    public interface Progress {
        void reading(Path file, long read, long total);
    }

    /**
     * Takes rows of any tables, in any order, each from its table's builder.
     *
     * @throws InputException with every fault found
     */
    public static Input of(Collection<? extends Row> rows) {
        return new Input(Interrupts.heeding(() -> Intake.ofRows(Currencies.convert(List.copyOf(rows)))));
    }

    /** The same as {@link #of(Collection)}. */
    public static Input of(Row... rows) {
        return of(List.of(rows));
    }

    /** Every row, table by table, with its amounts in the reporting currency. A large book's are not kept: stream them. */
    public List<Row> rows() {
        return Collections.unmodifiableList(data.rows());
    }

    /** The rows of one table, such as {@code Exposure.class}. */
    public <T extends Row> List<T> rows(Class<T> table) {
        return data.rows().stream().filter(table::isInstance).map(table::cast).toList();
    }

    /** The rows, of any table, that have this id. */
    public List<Row> rowsAbout(String id) {
        return data.rowsAbout(id);
    }

    /**
     * A copy with these rows too. Each takes the place of the row that has its key, if there is one.
     *
     * @throws InputException where the copy has a fault
     */
    public Input with(Row... rows) {
        Map<Object, Deque<Row>> waiting = new LinkedHashMap<>();
        for (Row row : rows) {
            waiting.computeIfAbsent(keyOf(row), key -> new ArrayDeque<>()).add(row);
        }
        List<Row> copy = new ArrayList<>();
        for (Row row : data.rows()) {
            Deque<Row> successors = waiting.get(keyOf(row));
            copy.add(successors == null ? row : successors.remove());
        }
        waiting.values().forEach(copy::addAll);
        return of(copy);
    }

    /** What tells a row from the others. In a table without a key, no row is like another. */
    private static Object keyOf(Row row) {
        TableSchema table = Tables.of(row);
        if (table.key().isEmpty() && !table.oneRow()) {
            return new Object();
        }
        return List.of(
                table.name(),
                table.key().stream().map(column -> column.filledIn(row)).toList());
    }

    /**
     * A copy without the rows that pass a test.
     *
     * @throws InputException where the copy has a fault, such as a row that refers to one that is gone
     */
    public Input without(Predicate<? super Row> unwanted) {
        return of(data.rows().stream().filter(row -> !unwanted.test(row)).toList());
    }

    /** The row of the {@code institution} table; an empty row where there is none. */
    public Institution institution() {
        return data.institution();
    }

    /** How many exposures there are, which is how many results a listener will be given for them. */
    public long exposureCount() {
        return data.batches().exposures();
    }

    /** What is odd in the input without being a fault, such as a column that ownfunds does not know. */
    public List<String> warnings() {
        return data.warnings();
    }

    Dataset data() {
        return data;
    }
}
