package eu.ownfunds.workbench;

import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.input.ColumnSchema;
import eu.ownfunds.input.TableSchema;
import eu.ownfunds.input.Tables;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes rows of the input as the tables of a YAML case. */
final class CaseTables {
    private static final Pattern PLAIN = Pattern.compile("(?!(?i:null)$)(?!0\\d)-?\\w[\\w.%-]*");
    private static final Pattern ESCAPED = Pattern.compile("[\"\\\\\\p{Cc}\\p{Zl}\\p{Zp}\\uFEFF\\uFFFE\\uFFFF]");

    private CaseTables() {}

    static String of(List<Row> rows) {
        StringBuilder yaml = new StringBuilder();
        for (TableSchema table : Tables.all()) {
            List<String> lines = new ArrayList<>();
            for (Row row : rows) {
                Arrays.stream(row.getClass().getInterfaces())
                        .filter(type -> type.getSimpleName().equals(table.factName()))
                        .map(type -> cells(row, type, table))
                        .filter(cells -> !cells.isEmpty())
                        .forEach(cells -> lines.add("    - {" + String.join(", ", cells) + "}\n"));
            }
            if (!lines.isEmpty()) {
                yaml.append("  ").append(table.name()).append(":\n").append(String.join("", lines));
            }
        }
        return yaml.toString();
    }

    /** A text as YAML reads it back unchanged. */
    static String scalar(String text) {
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

    private static List<String> cells(Row row, Class<?> type, TableSchema table) {
        Map<String, Method> getters = new HashMap<>();
        Arrays.stream(type.getMethods())
                .filter(getter -> getter.isAnnotationPresent(Column.class))
                .forEach(getter -> getters.put(Words.fold(getter.getName()), getter));
        List<String> cells = new ArrayList<>();
        for (ColumnSchema column : table.columns()) {
            // The case has a date of its own.
            if (!(row instanceof Institution && column.name().equals("reporting_date"))) {
                filledIn(row, type, Objects.requireNonNull(getters.get(Words.fold(column.name()))))
                        .ifPresent(value -> cells.add(column.name() + ": " + scalar(text(value))));
            }
        }
        row.extra().columns().stream()
                .filter(column -> !row.extra().text(column).isEmpty())
                .forEach(column ->
                        cells.add(scalar(column) + ": " + scalar(row.extra().text(column))));
        return cells;
    }

    /** The value of a cell, unless it is what an empty cell would give. */
    private static Optional<Object> filledIn(Row row, Class<?> type, Method getter) {
        Object withEmptyCell = Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> method.getName().equals(getter.getName())
                        ? InvocationHandler.invokeDefault(proxy, method, arguments)
                        : method.invoke(row, arguments));
        try {
            Object ifEmpty = getter.isDefault() ? getter.invoke(withEmptyCell) : null;
            return Optional.ofNullable(getter.invoke(row)).filter(value -> !value.equals(ifEmpty));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read " + getter, e);
        }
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
