package eu.ownfunds.corep;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;

/** The rows of each template, and which of their cells are open. */
final class Layout {
    private static final Map<Template, NavigableMap<Integer, Line>> ROWS = read();
    private static final Map<Template, NavigableSet<Integer>> COLUMNS = openColumns();

    /**
     * A row of a template.
     *
     * @param above the row of which it is a part; 0 for none
     * @param dataPoints the id of each open cell, by column
     */
    record Line(int row, int above, String label, NavigableMap<Integer, String> dataPoints) {}

    private Layout() {}

    private static Map<Template, NavigableMap<Integer, Line>> read() {
        Map<Template, NavigableMap<Integer, Line>> rows = new EnumMap<>(Template.class);
        for (Template template : Template.values()) {
            rows.put(template, new TreeMap<>());
        }
        for (TableLine line : TableLine.read("rows.txt")) {
            NavigableMap<Integer, String> dataPoints = new TreeMap<>();
            for (String cell : line.words(4)) {
                dataPoints.put(Integer.valueOf(cell.substring(0, 4)), "dp".concat(cell.substring(5)));
            }
            Objects.requireNonNull(rows.get(Template.withCode(line.text(0))))
                    .put(line.code(1), new Line(line.code(1), line.code(2), line.text(3), dataPoints));
        }
        return rows;
    }

    static NavigableMap<Integer, Line> rows(Template template) {
        return Objects.requireNonNull(ROWS.get(template));
    }

    static Line line(Template template, int row) {
        return Objects.requireNonNull(rows(template).get(row));
    }

    /** Every column that is open in some row. */
    static NavigableSet<Integer> columns(Template template) {
        return Objects.requireNonNull(COLUMNS.get(template));
    }

    private static Map<Template, NavigableSet<Integer>> openColumns() {
        Map<Template, NavigableSet<Integer>> all = new EnumMap<>(Template.class);
        for (Template template : Template.values()) {
            NavigableSet<Integer> columns = new TreeSet<>();
            for (Line line : rows(template).values()) {
                columns.addAll(line.dataPoints().keySet());
            }
            all.put(template, columns);
        }
        return all;
    }

    static boolean isOpen(Cell cell) {
        return line(cell.template(), cell.row()).dataPoints().containsKey(cell.column());
    }

    static String dataPoint(Cell cell) {
        return Objects.requireNonNull(
                line(cell.template(), cell.row()).dataPoints().get(cell.column()));
    }

    /** The row, and each row of which it is a part. */
    static List<Integer> withThoseAbove(Template template, int row) {
        List<Integer> rows = new ArrayList<>();
        for (int next = row; next != 0; next = line(template, next).above()) {
            rows.add(next);
        }
        return rows;
    }
}
