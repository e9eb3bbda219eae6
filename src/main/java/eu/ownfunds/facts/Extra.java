package eu.ownfunds.facts;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a row that belong to no known column, kept for a bank's own rules. Column names match whatever their
 * case, spaces and punctuation. A cell that is not of the type asked for stops the run. Where a file writes a number or date
 * in a form of its own, the reader adds its plain form in a further column.
 */
public final class Extra {
    public static final Extra NONE = new Extra(List.of(), "");

    /** The plain form of a cell that can be read in two ways. */
    public static final String AMBIGUOUS = "ambiguous";

    private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9]{1,18}(\\.[0-9]{1,24})?");
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9][0-9]{0,2}\\.[0-9]{3}");
    private static final Pattern RATE = Pattern.compile("[+-]?[0-9]{1,18}([.,][0-9]{1,24})? ?%?");
    private static final Pattern DAY = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}");
    private static final Pattern FLAG =
            Pattern.compile("(?i)yes|y|true|1|ja|j|wahr|oui|vrai|no|n|false|0|nein|falsch|non|faux");

    private static final String OR_MAPPED = ", or a format named in a mapping file that is passed with --map";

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

    /** The name of the column that holds the plain form of another's cells. */
    public static String plainFormOf(String column) {
        return column + " (as read)";
    }

    /** Whether a point may separate thousands, as in 1.234. Such a cell is an amount only by its plain form. */
    public static boolean mayBeThousands(String cell) {
        return THOUSANDS.matcher(cell).matches();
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
        return cell(
                        column,
                        plain(column, "decimal: point", "decimal: comma"),
                        NUMBER,
                        "an amount such as 1250.50" + OR_MAPPED)
                .map(Money::of)
                .orElse(Money.ZERO);
    }

    public @Nullable Rate rate(String column) {
        return cell(column, text(column), RATE, "a rate such as 0.3 or 30%")
                .map(cell -> Rate.of(cell.replace(',', '.')))
                .orElse(null);
    }

    public @Nullable LocalDate date(String column) {
        return cell(
                        column,
                        plain(column, "dates: day_first", "dates: month_first"),
                        DAY,
                        "a date written like 2025-12-31" + OR_MAPPED)
                .map(LocalDate::parse)
                .orElse(null);
    }

    /** Whether the cell says yes. */
    public boolean flag(String column) {
        return cell(column, text(column), FLAG, "yes or no")
                .filter(cell -> "nNfF0".indexOf(cell.charAt(0)) < 0)
                .isPresent();
    }

    private String plain(String column, String format, String otherFormat) {
        String plain = text(plainFormOf(column));
        if (plain.equals(AMBIGUOUS) || (plain.isEmpty() && mayBeThousands(text(column)))) {
            throw new UnreadableCell(
                    this,
                    column,
                    "that is ambiguous; write \"" + format + "\" or \"" + otherFormat
                            + "\" in a mapping file, and pass that with --map");
        }
        return plain.isEmpty() ? text(column) : plain;
    }

    private Optional<String> cell(String column, String cell, Pattern form, String expected) {
        if (!cell.isEmpty() && !form.matcher(cell).matches()) {
            throw new UnreadableCell(this, column, "expected " + expected);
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
