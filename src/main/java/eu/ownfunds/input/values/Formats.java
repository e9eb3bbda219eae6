package eu.ownfunds.input.values;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The formats that a mapping fixes for an input, a table or a column. {@code FormatKeys} has checked each.
 *
 * @param empty the texts that stand for an empty cell
 */
public record Formats(Map<String, String> given, List<String> empty) {
    public static final Formats NONE = new Formats(Map.of(), List.of());

    /** The end of a message that names the line of a mapping which settles a doubt. */
    public static String advice(String... lines) {
        return "write \"" + String.join("\" or \"", lines) + "\" in a mapping file, and pass that with --map";
    }

    /** These formats, and those of the wider scope where these are silent. */
    public Formats within(Formats wider) {
        Map<String, String> all = new HashMap<>(wider.given);
        all.putAll(given);
        return new Formats(Map.copyOf(all), empty.isEmpty() ? wider.empty : empty);
    }

    /** A mark of {@link WrittenNumber}, or 0. */
    int decimalMark() {
        return switch (given.getOrDefault("decimal", "")) {
            case "point" -> WrittenNumber.POINT;
            case "comma" -> WrittenNumber.COMMA;
            default -> 0;
        };
    }

    /** An order of {@link WrittenDay}, or 0. */
    int dateOrder() {
        return switch (given.getOrDefault("dates", "")) {
            case "day_first" -> WrittenDay.DAY_FIRST;
            case "month_first" -> WrittenDay.MONTH_FIRST;
            case "year_first" -> WrittenDay.YEAR_FIRST;
            default -> 0;
        };
    }

    /** 1900, 1904 or 0. */
    int serialDates() {
        return Integer.parseInt(given.getOrDefault("serial_dates", "0"));
    }

    /** What an amount of 1 stands for. */
    @Nullable
    BigDecimal unit() {
        String unit = given.get("unit");
        return unit == null ? null : new BigDecimal(unit);
    }

    public @Nullable Charset encoding() {
        String name = given.get("encoding");
        return name == null ? null : Charset.forName(name);
    }

    /** One character, or empty. */
    public String separator() {
        return given.getOrDefault("separator", "");
    }

    /** The row of the header, or 0. */
    public int headerRow() {
        return Integer.parseInt(given.getOrDefault("header_row", "0"));
    }

    public boolean mayHaveTotals() {
        return !given.containsKey("totals");
    }
}
