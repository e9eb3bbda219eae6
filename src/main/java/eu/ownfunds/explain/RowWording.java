package eu.ownfunds.explain;

import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Words;
import eu.ownfunds.input.ColumnSchema;
import eu.ownfunds.input.Tables;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Shows a row of the input by the cells that are filled in. */
final class RowWording {
    private RowWording() {}

    static String cells(Row row) {
        List<String> cells = new ArrayList<>();
        for (Class<?> table : row.getClass().getInterfaces()) {
            Map<String, Method> getters = new HashMap<>();
            Arrays.stream(table.getMethods())
                    .filter(getter -> getter.isAnnotationPresent(Column.class))
                    .forEach(getter -> getters.put(Words.fold(getter.getName()), getter));
            for (String column : columnsOf(table)) {
                Optional.ofNullable(getters.get(Words.fold(column)))
                        .flatMap(getter -> filledIn(row, table, getter))
                        .map(value -> value instanceof Enum<?> word ? Words.of(word) : Wording.value(value))
                        .ifPresent(text -> cells.add(column + " " + text));
            }
        }
        row.extra().columns().stream()
                .filter(column -> !row.extra().text(column).isEmpty())
                .forEach(column -> cells.add(column + " " + row.extra().text(column)));
        return cells.isEmpty() ? "nothing is filled in" : String.join(", ", cells);
    }

    private static List<String> columnsOf(Class<?> table) {
        return Tables.all().stream()
                .filter(schema -> schema.factName().equals(table.getSimpleName()))
                .flatMap(schema -> schema.columns().stream())
                .map(ColumnSchema::name)
                .toList();
    }

    /** The value of a cell, unless it is what an empty cell would give. */
    private static Optional<Object> filledIn(Row row, Class<?> table, Method getter) {
        try {
            Object ifEmpty = getter.isDefault() ? getter.invoke(withEmptyCell(row, table, getter)) : null;
            return Optional.ofNullable(getter.invoke(row)).filter(value -> !value.equals(ifEmpty));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read " + getter, e);
        }
    }

    private static Object withEmptyCell(Row row, Class<?> table, Method getter) {
        return Proxy.newProxyInstance(
                table.getClassLoader(),
                new Class<?>[] {table},
                (proxy, method, arguments) -> method.getName().equals(getter.getName())
                        ? InvocationHandler.invokeDefault(proxy, method, arguments)
                        : method.invoke(row, arguments));
    }
}
