package eu.ownfunds.properties;

import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Money;
import eu.ownfunds.input.DocumentTables;
import eu.ownfunds.input.document.Node;
import eu.ownfunds.results.Assessment;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** An input as the cells that a bank would type, so that a test can change any table in the same way. */
record Bank(String name, LocalDate date, Map<String, List<Map<String, String>>> tables) {
    private static final Map<String, TableSchema> SCHEMAS =
            Tables.all().stream().collect(Collectors.toMap(TableSchema::name, table -> table));

    Bank(String name, LocalDate date) {
        this(name, date, new TreeMap<>());
    }

    static List<ColumnSchema> columnsOf(String table) {
        return SCHEMAS.get(table).columns();
    }

    /** A row from its columns and cells, by turns. */
    static Map<String, String> row(Object... cells) {
        Map<String, String> row = new LinkedHashMap<>();
        for (int index = 0; index < cells.length; index += 2) {
            if (!cells[index + 1].toString().isEmpty()) {
                row.put(cells[index].toString(), cells[index + 1].toString());
            }
        }
        return row;
    }

    /** A copy of a row with some other cells. */
    static Map<String, String> like(Map<String, String> row, Object... cells) {
        Map<String, String> copy = new LinkedHashMap<>(row);
        for (int index = 0; index < cells.length; index += 2) {
            copy.remove(cells[index].toString());
        }
        copy.putAll(row(cells));
        return copy;
    }

    /** A copy of a row with each of its amounts multiplied. */
    static Map<String, String> scaled(String table, Map<String, String> row, String factor) {
        Map<String, String> copy = new LinkedHashMap<>(row);
        columnsOf(table).stream()
                .filter(column -> column.type() == Money.class)
                .forEach(column -> copy.computeIfPresent(
                        column.name(),
                        (name, cell) -> new BigDecimal(cell)
                                .multiply(new BigDecimal(factor))
                                .toPlainString()));
        return copy;
    }

    static BigDecimal number(Map<String, String> row, String column) {
        return new BigDecimal(row.getOrDefault(column, "0"));
    }

    static boolean says(Map<String, String> row, String column) {
        return List.of("yes", "true").contains(row.getOrDefault(column, ""));
    }

    /** The rows as they stand now. */
    List<Map<String, String>> rows(String table) {
        return List.copyOf(tables.getOrDefault(table, List.of()));
    }

    void add(String table, Map<String, String> row) {
        tables.computeIfAbsent(table, name -> new ArrayList<>()).add(row);
    }

    /** Adds to an item of the table capital. */
    void book(String item, BigDecimal amount) {
        Map<String, String> row = rows("capital").stream()
                .filter(each -> each.get("item").equals(item))
                .findFirst()
                .orElseGet(() -> {
                    add("capital", row("item", item));
                    return rows("capital").get(rows("capital").size() - 1);
                });
        row.put("amount", number(row, "amount").add(amount).toPlainString());
    }

    /** A copy, with a change made to it. */
    Bank changed(Consumer<Bank> change) {
        Bank copy = new Bank(name, date);
        tables.forEach((table, rows) -> rows.forEach(row -> copy.add(table, new LinkedHashMap<>(row))));
        change.accept(copy);
        return copy;
    }

    Assessment assess() {
        Map<String, Node> nodes = new LinkedHashMap<>();
        tables.forEach((table, rows) ->
                nodes.put(table, new Node.Items(rows.stream().map(Bank::node).toList(), 1)));
        return Fixtures.ENGINE.assess(
                Input.of(DocumentTables.read(new Node.Fields(nodes, 1), name).rows()), date);
    }

    /** Empty where the input is refused. */
    Optional<Assessment> tryToAssess() {
        try {
            return Optional.of(assess());
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    private static Node node(Map<String, String> row) {
        Map<String, Node> cells = new LinkedHashMap<>();
        row.forEach(
                (column, cell) -> cells.put(column, new Node.Text(cell, 1, cell.matches("-?(0|[1-9]\\d*)(\\.\\d+)?"))));
        return new Node.Fields(cells, 1);
    }

    @Override
    public String toString() {
        return name;
    }
}
