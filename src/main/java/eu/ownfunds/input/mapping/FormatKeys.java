package eu.ownfunds.input.mapping;

import eu.ownfunds.facts.Words;
import eu.ownfunds.input.values.BadCell;
import eu.ownfunds.support.Names;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The keys of a mapping that fix a format, and the values that each takes. */
final class FormatKeys {
    static final List<String> OF_COLUMN = List.of("decimal", "dates", "serial_dates", "unit", "empty");
    static final List<String> OF_TABLE = Stream.concat(
                    OF_COLUMN.stream(), Stream.of("encoding", "separator", "header_row", "totals"))
            .toList();

    private static final Map<String, String> SEPARATORS =
            Map.of("comma", ",", "semicolon", ";", "tab", "\t", "pipe", "|");

    private FormatKeys() {}

    /** The value as {@code Formats} keeps it. */
    static String checked(String key, String value) throws BadCell {
        return switch (key) {
            case "decimal" -> oneOf(Map.of(".", "point", ",", "comma").getOrDefault(value, value), "point", "comma");
            case "dates" -> oneOf(value, "day_first", "month_first", "year_first");
            case "serial_dates" -> oneOf(value, "1900", "1904");
            case "totals" -> oneOf(value, "none");
            case "header_row" -> matching(value, "[1-9][0-9]{0,6}", "the number of a row, such as 3");
            case "unit" ->
                new BigDecimal(matching(value, "10{0,9}|0\\.0{0,5}1", "a power of ten, such as 1000 or 0.01"))
                        .toPlainString();
            case "separator" ->
                matching(
                        SEPARATORS.getOrDefault(value, value),
                        "[\t\\p{Punct}&&[^\"]]",
                        "comma, semicolon, tab, pipe, or one other sign in quotes");
            default -> encoding(value);
        };
    }

    private static String encoding(String name) throws BadCell {
        try {
            return Charset.forName(name).name();
        } catch (IllegalArgumentException unknown) {
            throw new BadCell("expected the name of an encoding, such as utf-8, windows-1252 or windows-1250");
        }
    }

    private static String matching(String value, String form, String expected) throws BadCell {
        if (!value.matches(form)) {
            throw new BadCell("expected " + expected);
        }
        return value;
    }

    private static String oneOf(String value, String... words) throws BadCell {
        return Stream.of(words)
                .filter(word -> Words.fold(word).equals(Words.fold(value)))
                .findFirst()
                .orElseThrow(() ->
                        new BadCell("expected " + String.join(" or ", words) + Names.hint(value, List.of(words))));
    }
}
