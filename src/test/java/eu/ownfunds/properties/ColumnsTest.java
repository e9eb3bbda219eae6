package eu.ownfunds.properties;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.input.ColumnSchema;
import eu.ownfunds.input.TableSchema;
import eu.ownfunds.input.Tables;
import eu.ownfunds.results.Assessment;
import eu.ownfunds.results.Deduction;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** No column is accepted and then ignored. */
class ColumnsTest {
    @Test
    void everyColumnChangesSomeResultOrIsSaidToBeOnlyCarried() {
        List<String> idle = new ArrayList<>();
        for (TableSchema table : Tables.all()) {
            table.columns().stream()
                    .filter(column -> !isLink(column))
                    .filter(column -> !column.description().contains("only carried"))
                    .filter(column -> !matters(table.name(), column))
                    .forEach(column -> idle.add(table.name() + "." + column.name()));
        }
        assertThat(idle).as("columns that change no result of any case").isEmpty();
    }

    /** A row cannot be read without the id that joins it to another table. */
    private static boolean isLink(ColumnSchema column) {
        return column.required()
                && (!column.refersTo().isEmpty() || column.name().equals("currency"));
    }

    private static boolean matters(String table, ColumnSchema column) {
        return CaseBanks.ALL.stream()
                .filter(bank -> bank.tables().containsKey(table))
                .anyMatch(bank -> changes(bank, table, column)
                        .anyMatch(changed -> changed.tryToAssess()
                                .filter(result -> !results(result).equals(results(Trials.asGiven(bank))))
                                .isPresent()));
    }

    /** The bank with one cell of this column changed; for a currency, with every cell. */
    private static Stream<Bank> changes(Bank bank, String table, ColumnSchema column) {
        String name = column.name();
        if (column.description().equals(Column.CURRENCY)) {
            return Stream.of(bank.changed(copy -> {
                copy.add("rates", Bank.row("currency", "NZD", "rate", "3"));
                copy.rows(table).forEach(row -> row.put(name, "NZD"));
            }));
        }
        List<Map<String, String>> rows = bank.rows(table);
        return rows.stream()
                .filter(row -> row.containsKey(name))
                .flatMap(row -> others(column, row.get(name))
                        .filter(other -> !other.equals(row.get(name)))
                        .map(other -> Bank.like(row, name, other))
                        .map(other ->
                                bank.changed(copy -> copy.tables().get(table).set(rows.indexOf(row), other))));
    }

    private static Stream<String> others(ColumnSchema column, String cell) {
        Class<?> type = column.type();
        if (type == boolean.class || type == Answer.class) {
            return Stream.of("yes", "no", "");
        } else if (type.isEnum()) {
            return ColumnSchema.wordsOf(type).stream();
        } else if (type == LocalDate.class) {
            LocalDate day = LocalDate.parse(cell);
            return Stream.of("", day.minusDays(1), day.plusDays(1), day.minusYears(3), day.plusYears(3))
                    .map(Object::toString);
        } else if (type == String.class) {
            return Stream.of("", "other", "B", "PT", "USD");
        }
        return type == Money.class || type == Rate.class
                ? Stream.of("", "0", "0.5", "90000")
                : Stream.of("", "0", "1", "2019", "2024");
    }

    private static List<String> results(Assessment result) {
        List<String> articles =
                result.deductions().stream().map(Deduction::article).toList();
        return Stream.of(result.exposures(), result.deductions(), articles, result.findings(), result.figures())
                .map(Object::toString)
                .toList();
    }
}
