package eu.ownfunds.facts;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a row that belong to no known column, kept for a bank's own rules. Column names match whatever their
 * case, spaces and punctuation. A cell that is not of the type asked for stops the run.
 */
public final class Extra {
    public static final Extra NONE = new Extra(List.of(), "");

    private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9]{1,18}(\\.[0-9]{1,24})?");
    private static final Pattern RATE = Pattern.compile(NUMBER + " ?%?");
    private static final Pattern DAY = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}");
    private static final Pattern FLAG = Pattern.compile("(?i)yes|y|true|1|no|n|false|0");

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

    public List<String> columns() {
        return columns;
    }

    /** The cell of a column; empty where the row has none. */
    public String text(String column) {
        int place = columns.indexOf(column);
        if (place < 0) {
            place = columns.stream().map(Words::fold).toList().indexOf(Words.fold(column));
        }
        String cell = "";
        for (int start = 0; place >= 0; place--) {
            int colon = cells.indexOf(':', start);
            start = colon + 1 + Integer.parseInt(cells, start, colon, 10);
            cell = cells.substring(colon + 1, start);
        }
        return cell;
    }

    /** The cell as an amount; zero where it is empty. */
    public Money amount(String column) {
        return cell(column, NUMBER, "an amount such as 1250.50").map(Money::of).orElse(Money.ZERO);
    }

    public @Nullable Rate rate(String column) {
        return cell(column, RATE, "a rate such as 0.3 or 30%").map(Rate::of).orElse(null);
    }

    public @Nullable LocalDate date(String column) {
        return cell(column, DAY, "a date written like 2025-12-31")
                .map(LocalDate::parse)
                .orElse(null);
    }

    /** Whether the cell says yes. */
    public boolean flag(String column) {
        return cell(column, FLAG, "yes or no")
                .filter(cell -> "yYtT1".indexOf(cell.charAt(0)) >= 0)
                .isPresent();
    }

    private Optional<String> cell(String column, Pattern form, String expected) {
        String cell = text(column);
        if (!cell.isEmpty() && !form.matcher(cell).matches()) {
            throw new IllegalArgumentException(
                    "the column " + column + " holds \"" + cell + "\"; expected " + expected);
        }
        return Optional.of(cell).filter(text -> !text.isEmpty());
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
