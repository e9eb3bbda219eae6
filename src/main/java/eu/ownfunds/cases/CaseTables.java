package eu.ownfunds.cases;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes rows of the input as the tables of a YAML case. */
public final class CaseTables {
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:null)$)(?!0\\d)-?\\w[\\w.%-]*");
    private static final Pattern ESCAPED = Pattern.compile("[\"\\\\\\p{Cc}\\p{Zl}\\p{Zp}\\uFEFF\\uFFFE\\uFFFF]");

    private CaseTables() {}

    public static String of(List<Row> rows) {
        StringBuilder yaml = new StringBuilder();
        for (TableSchema table : Tables.all()) {
            List<String> lines = rows.stream()
                    .filter(row -> Tables.of(row).equals(table))
                    .map(row -> cells(row, table))
                    .filter(cells -> !cells.isEmpty())
                    .map(cells -> "    - {" + String.join(", ", cells) + "}\n")
                    .toList();
            if (!lines.isEmpty()) {
                yaml.append("  ").append(table.name()).append(":\n").append(String.join("", lines));
            }
        }
        return yaml.toString();
    }

    /** A text as YAML reads it back unchanged. */
    public static String scalar(String text) {
        return PLAIN.matcher(text).matches() ? text : quoted(text);
    }

    private static String quoted(String text) {
        String escaped = ESCAPED.matcher(text).replaceAll(found -> {
            char character = found.group().charAt(0);
            return Matcher.quoteReplacement(
                    character == '"' || character == '\\'
                            ? "\\" + character
                            : String.format(Locale.ROOT, "\\u%04x", (int) character));
        });
        return '"' + escaped + '"';
    }

    private static List<String> cells(Row row, TableSchema table) {
        List<String> cells = new ArrayList<>();
        for (ColumnSchema column : table.columns()) {
            // The case has a date of its own.
            if (!(row instanceof Institution && column.name().equals("reporting_date"))) {
                column.filledIn(row).ifPresent(value -> cells.add(column.name() + ": " + scalar(text(value))));
            }
        }
        row.extra().columns().stream()
                .filter(column -> !row.extra().text(column).isEmpty())
                .forEach(column ->
                        cells.add(scalar(column) + ": " + scalar(row.extra().text(column))));
        return cells;
    }

    private static String text(Object value) {
        if (value instanceof Money amount) {
            return amount.toBigDecimal().stripTrailingZeros().toPlainString();
        } else if (value instanceof Rate rate) {
            return rate.toBigDecimal().stripTrailingZeros().toPlainString();
        } else if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        return value instanceof Enum<?> word ? Words.of(word) : value.toString();
    }
}
