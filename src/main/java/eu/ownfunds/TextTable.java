package eu.ownfunds;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.input.mapping.Mapping;
import eu.ownfunds.input.sheet.Reading;
import eu.ownfunds.input.source.Line;
import eu.ownfunds.input.source.Sheet;
import eu.ownfunds.input.values.Cell;
import eu.ownfunds.input.values.Field;
import eu.ownfunds.input.values.Texts;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** The header of a table that another system holds. Its rows come as texts, in parts that are all read alike. */
@Internal
public final class TextTable implements Serializable {
    private static final long serialVersionUID = 1;

    private final String name;
    private final String known;
    private final boolean ofTheBook;
    private final List<TextColumn> columns;
    private final boolean pointProven;

    /** How the other system holds a column. */
    public enum Stored {
        TEXT,
        /** An integer or a decimal. */
        EXACT,
        DOUBLE,
        FLOAT,
        FLAG,
        /** A date, or a timestamp without a zone. */
        DAY,
        /** A timestamp, whose day depends on a zone; its text is the microseconds since 1970. */
        INSTANT,
        OTHER
    }

    /** Some rows of the tables. They are asked for several times, and must be the same each time. */
    @FunctionalInterface
    public interface Rows {
        /** Hands over those of the table at a place, each with its number. A null is an empty text. */
        void of(int table, ObjIntConsumer<List<String>> reader);
    }

    private TextTable(String name, String known, boolean ofTheBook, List<TextColumn> columns, boolean pointProven) {
        this.name = name;
        this.known = known;
        this.ofTheBook = ofTheBook;
        this.columns = List.copyOf(columns);
        this.pointProven = pointProven;
    }

    /** Whether a table of this name is one that ownfunds reads. */
    public static boolean isKnown(String name) {
        return Tables.named(name).isPresent();
    }

    /** A table with these columns. One that is not known keeps none, and is not to be read. */
    public static TextTable of(String name, List<String> header, List<Stored> stored) {
        TableSchema table = Tables.named(name).orElse(null);
        if (table == null) {
            return new TextTable(name, "", false, List.of(), false);
        } else if (header.isEmpty()) {
            throw InputException.of(name, "the table has no columns; expected a header row");
        }
        List<TextColumn> columns = IntStream.range(0, header.size())
                .mapToObj(place ->
                        TextColumn.of(header.get(place), stored.get(place), columnNamed(table, header.get(place))))
                .toList();
        return new TextTable(name, table.name(), table.link().isPresent(), columns, false);
    }

    /** Reads and checks the tables outside the loan book, with the headers of those in it. */
    public static Input readInstitution(List<TextTable> tables, Rows rows) {
        return read(tables, rows, Mapping.NONE);
    }

    /** Reads and checks some whole obligors of the loan book, with the tables outside it. */
    public static Input readPart(List<TextTable> tables, Rows rows) {
        return read(tables, rows, Mapping.OF_A_PART);
    }

    private static Input read(List<TextTable> tables, Rows rows, Mapping mapping) {
        List<Sheet> sheets = IntStream.range(0, tables.size())
                .mapToObj(place -> tables.get(place).sheet(place, rows))
                .toList();
        return new Input(Reading.read("the input", sheets, mapping, List.of()));
    }

    /** As the caller gave it. */
    public String name() {
        return name;
    }

    /** Whether its rows are split by obligor. */
    public boolean ofTheBook() {
        return ofTheBook;
    }

    public boolean holdsExposures() {
        return known.equals("exposures");
    }

    public boolean has(String column) {
        return columns.stream().anyMatch(each -> each.known().equals(column));
    }

    /** Whether one of a row's texts is a number only with a decimal point. */
    public boolean isPointProvenBy(List<String> values) {
        return IntStream.range(0, columns.size())
                .anyMatch(place -> columns.get(place).provesThePoint(values.get(place)));
    }

    /** The same table, told whether a row in any part {@linkplain #isPointProvenBy proves the point}. */
    public TextTable withPoint(boolean proven) {
        return new TextTable(name, known, ofTheBook, columns, proven);
    }

    /** Finds a row's id in a column as the reader will, on one thread. It is empty where there is none. */
    public Function<List<String>, String> ids(String column) {
        int place = columns.stream().map(TextColumn::known).toList().indexOf(column);
        if (place < 0) {
            return values -> "";
        }
        TableSchema table = Tables.named(known).orElseThrow();
        Function<Cell, String> ids = Field.idsOf(columnNamed(table, column).orElseThrow());
        return values -> ids.apply(columns.get(place).cell(values.get(place), pointProven));
    }

    private Sheet sheet(int place, Rows rows) {
        return new Sheet() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public Origin origin() {
                return new Origin(name, 0, 0);
            }

            @Override
            public boolean isWholeTable() {
                return !ofTheBook;
            }

            @Override
            public void scan(Consumer<Line> reader) {
                reader.accept(new Line(
                        origin(),
                        columns.stream().map(column -> Cell.of(column.name())).toList()));
                rows.of(place, (values, row) -> reader.accept(line(values, row)));
            }
        };
    }

    private Line line(List<String> values, int row) {
        List<Cell> cells = new ArrayList<>(columns.size());
        for (int place = 0; place < columns.size(); place++) {
            cells.add(columns.get(place).cell(values.get(place), pointProven));
        }
        return new Line(new Origin(name, row, 0), cells);
    }

    private static Optional<ColumnSchema> columnNamed(TableSchema table, String name) {
        return table.column(Texts.fold(Texts.clean(name)));
    }
}
