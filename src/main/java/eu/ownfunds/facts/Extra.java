package eu.ownfunds.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells of a row that belong to no known column, kept for a bank's own rules. */
public final class Extra {
    public static final Extra NONE = new Extra(List.of(), "");

    private final List<String> columns;

    // Each cell as "length:text", in one string: a wide loan tape would otherwise outweigh its known columns.
    private final String cells;

    private Extra(List<String> columns, String cells) {
        this.columns = columns;
        this.cells = cells;
    }

    /** Pairs each column with the cell at the same place. */
    public static Extra of(List<String> columns, List<String> cells) {
        if (columns.size() != cells.size()) {
            throw new IllegalArgumentException(columns.size() + " columns, but " + cells.size() + " cells");
        }
        StringBuilder packed = new StringBuilder();
        cells.forEach(cell -> packed.append(cell.length()).append(':').append(cell));
        return columns.isEmpty() ? NONE : new Extra(List.copyOf(columns), packed.toString());
    }

    /** The cell of a column; empty where the row has none. */
    public String text(String column) {
        int start = 0;
        for (String name : columns) {
            int colon = cells.indexOf(':', start);
            start = colon + 1 + Integer.parseInt(cells, start, colon, 10);
            if (name.equals(column)) {
                return cells.substring(colon + 1, start);
            }
        }
        return "";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Extra extra && columns.equals(extra.columns) && cells.equals(extra.cells);
    }

    @Override
    public int hashCode() {
        return cells.hashCode();
    }

    @Override
    public String toString() {
        return columns.stream()
                .map(column -> column + "=" + text(column))
                .toList()
                .toString();
    }
}
