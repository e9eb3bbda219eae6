package eu.ownfunds.spark;

import eu.ownfunds.facts.Origin;
import eu.ownfunds.input.Cell;
import eu.ownfunds.input.Line;
import eu.ownfunds.input.Sheet;
import eu.ownfunds.input.Splitting;
import eu.ownfunds.input.TableSchema;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One DataFrame, without its rows.
 *
 * @param name as the caller gave it
 * @param known the table that it holds, or empty
 * @param ofTheBook whether its rows are partitioned by obligor
 * @param pointProven whether one of its texts is a number only with a decimal point
 */
record TableForm(String name, String known, boolean ofTheBook, List<ColumnForm> columns, boolean pointProven)
        implements Serializable {
    TableForm withPoint(boolean proven) {
        return new TableForm(name, known, ofTheBook, columns, proven);
    }

    boolean holdsExposures() {
        return known.equals("exposures");
    }

    boolean has(String column) {
        return columns.stream().anyMatch(each -> each.known().equals(column));
    }

    boolean isPointProvenBy(List<String> values) {
        return IntStream.range(0, columns.size())
                .anyMatch(place -> columns.get(place).provesThePoint(values.get(place)));
    }

    /** Finds a row's id in a column as the reader will, on one thread. It is empty where there is none. */
    Function<List<String>, String> ids(String column) {
        int place = columns.stream().map(ColumnForm::known).toList().indexOf(column);
        if (place < 0) {
            return values -> "";
        }
        TableSchema table = Splitting.table(known).orElseThrow();
        Function<Cell, String> ids =
                Splitting.idsOf(Splitting.column(table, column).orElseThrow());
        return values -> ids.apply(columns.get(place).cell(values.get(place), pointProven));
    }

    /** The table with some of its rows, which the source hands over anew for each scan. */
    Sheet with(Consumer<Consumer<Entry>> source) {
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
                return !ofTheBook();
            }

            @Override
            public void scan(Consumer<Line> reader) {
                reader.accept(new Line(
                        origin(),
                        columns.stream().map(column -> Cell.of(column.name())).toList()));
                source.accept(entry -> reader.accept(line(entry)));
            }
        };
    }

    private Line line(Entry entry) {
        List<Cell> cells = new ArrayList<>(columns.size());
        for (int place = 0; place < columns.size(); place++) {
            cells.add(columns.get(place).cell(entry.values().get(place), pointProven));
        }
        return new Line(new Origin(name, entry.row(), 0), cells);
    }
}
