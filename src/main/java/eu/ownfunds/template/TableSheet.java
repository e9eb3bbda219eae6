package eu.ownfunds.template;

import eu.ownfunds.input.xlsx.Workbooks;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.TableSchema;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What the template's sheet for one table shows. */
final class TableSheet {
    // Excel calls a workbook damaged if a name or a text is longer than these.
    private static final int LONGEST_SHEET_NAME = 31;
    private static final int LONGEST_TITLE = 32;
    private static final int LONGEST_PROMPT = 255;
    private static final int LONGEST_LIST = 255;

    private static final int NOTE_LINE = 42;
    private static final int SHAPES_A_SHEET = 1024;

    private TableSheet() {}

    static Map<String, Object> of(TableSchema table, int number, Guide guide) {
        if (table.name().length() > LONGEST_SHEET_NAME) {
            throw new IllegalStateException("the name " + table.name() + " is too long for a sheet");
        }
        return Map.of(
                "number",
                number,
                "name",
                table.name(),
                "description",
                table.description() + (table.oneRow() ? " One row." : ""),
                // A wide table keeps the id in view.
                "keyed",
                table.key().contains(table.columns().get(0)),
                "columns",
                IntStream.range(0, table.columns().size())
                        .mapToObj(place -> column(table.columns().get(place), number, place, guide))
                        .toList());
    }

    private static Map<String, Object> column(ColumnSchema column, int number, int place, Guide guide) {
        ValueType type = ValueType.of(column);
        String note = (column.required() ? "Required. " : "")
                + column.description()
                + (column.refersTo().isEmpty() ? "" : " An id of the sheet " + column.refersTo() + ".");
        String hint = type.hint() + (column.signed() ? "; it may be negative." : ".");
        Map<String, Object> shown = new HashMap<>(check(column, guide));
        shown.put("name", column.name());
        shown.put("place", place);
        shown.put("position", place + 1);
        shown.put("letters", Workbooks.columnLetters(place + 1));
        shown.put("required", column.required());
        shown.put("width", width(column));
        shown.put("style", style(type));
        shown.put("title", shortened(column.name(), LONGEST_TITLE));
        shown.put("prompt", shortened(note, LONGEST_PROMPT));
        shown.put("note", note + "\n" + hint);
        shown.put("shape", number * SHAPES_A_SHEET + place + 1);
        shown.put("notePoints", (note.length() / NOTE_LINE + 4) * 15);
        return shown;
    }

    /** What the spreadsheet lets a user type: its kind of check, the bound or list, and the words of its refusal. */
    private static Map<String, String> check(ColumnSchema column, Guide guide) {
        String least = column.signed() ? "-1E+15" : "0";
        String range = column.signed() ? "." : ", zero or more.";
        return switch (ValueType.of(column)) {
            case TEXT -> check("", "", "");
            case AMOUNT -> check("decimal", least, "Enter an amount" + range);
            case RATE -> check("decimal", least, "Enter a rate such as 30%" + range);
            case WHOLE -> check("whole", least, "Enter a whole number" + range);
            // From 1910, so that a year on its own, which a spreadsheet takes for a day in 1905, is refused.
            case DATE -> check("date", "3654", "Enter a whole date, such as 2025-12-31.");
            case FLAG, ANSWER, WORD -> check("list", list(ValueType.choices(column), guide), "Choose from the list.");
        };
    }

    private static Map<String, String> check(String kind, String formula, String refusal) {
        return Map.of(
                "check", kind,
                "operator", kind.equals("list") ? "between" : "greaterThanOrEqual",
                "formula", formula,
                "refusal", refusal);
    }

    private static String list(List<String> words, Guide guide) {
        String inline = '"' + String.join(",", words) + '"';
        return inline.length() <= LONGEST_LIST ? inline : guide.keep(words);
    }

    private static int width(ColumnSchema column) {
        int content =
                switch (ValueType.of(column)) {
                    case TEXT -> column.name().equals("name") ? 36 : 20;
                    case AMOUNT -> 17;
                    default ->
                        ValueType.choices(column).stream()
                                .mapToInt(String::length)
                                .reduce(10, Math::max);
                };
        return Math.max(content, column.name().length() * 11 / 10) + 3;
    }

    /** The place of a column's format in {@code styles.mustache}. */
    private static int style(ValueType type) {
        return switch (type) {
            case TEXT -> 1;
            case AMOUNT -> 2;
            case DATE -> 3;
            default -> 0;
        };
    }

    private static String shortened(String text, int longest) {
        return text.length() <= longest ? text : text.substring(0, longest - 1) + "…";
    }
}
