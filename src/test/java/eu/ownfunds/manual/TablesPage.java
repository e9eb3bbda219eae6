package eu.ownfunds.manual;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes the column reference from the tables' declarations. */
final class TablesPage {
    private static final Map<Class<?>, String> TYPES = Map.of(
            String.class,
            "text",
            Money.class,
            "amount",
            Rate.class,
            "rate",
            LocalDate.class,
            "date",
            boolean.class,
            "flag",
            Answer.class,
            "answer",
            int.class,
            "whole number",
            Integer.class,
            "whole number",
            long.class,
            "whole number",
            Long.class,
            "whole number");

    private TablesPage() {}

    static String text() {
        StringBuilder page = new StringBuilder("""
                # Tables and columns

                Generated from the declarations under `facts`. A `*` marks a required column and `±` one that may be negative; [Input](../input.md) says how each type is written.

                """);
        page.append(Tables.names().stream()
                        .map(name -> "[" + name + "](#" + name + ")")
                        .collect(Collectors.joining(" · ")))
                .append('\n');
        for (TableSchema table : Tables.all()) {
            page.append("\n## ")
                    .append(table.name())
                    .append("\n\n")
                    .append(table.description())
                    .append(table.oneRow() ? " One row." : "");
            if (!table.key().isEmpty()) {
                page.append(" Unique by ")
                        .append(table.key().stream()
                                .map(column -> "`" + column.name() + "`")
                                .collect(Collectors.joining(" and ")))
                        .append('.');
            }
            page.append(" In rules and in Java: `")
                    .append(table.factName())
                    .append("`.\n\n| Column | Type | Meaning |\n|---|---|---|\n");
            table.columns().forEach(column -> page.append(row(column)));
        }
        return page.toString();
    }

    private static String row(ColumnSchema column) {
        boolean word = !TYPES.containsKey(column.type());
        String words = word
                ? " One of "
                        + ColumnSchema.wordsOf(column.type()).stream()
                                .map(each -> "`" + each + "`")
                                .collect(Collectors.joining(", "))
                        + "."
                : "";
        String target =
                column.refersTo().isEmpty() ? "" : " An id of [" + column.refersTo() + "](#" + column.refersTo() + ").";
        return "| `" + column.name() + "`" + (column.required() ? "\\*" : "") + " | "
                + TYPES.getOrDefault(column.type(), "word") + (column.signed() ? " ±" : "") + " | "
                + column.description() + words + target + " |\n";
    }
}
