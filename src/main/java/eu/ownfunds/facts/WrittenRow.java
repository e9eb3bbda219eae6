package eu.ownfunds.facts;

import java.lang.reflect.Method;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A row as JSON has it. */
@Internal
final class WrittenRow {
    private WrittenRow() {}

    static Class<?> tableOf(Row row) {
        return Stream.of(row.getClass().getInterfaces())
                .filter(type -> type.isAnnotationPresent(Table.class))
                .findFirst()
                .orElseThrow();
    }

    /** The cells that have a value, by the names of their columns. */
    static Map<String, Object> cellsOf(Row row) throws ReflectiveOperationException {
        Map<String, Object> cells = new TreeMap<>();
        row.extra().columns().forEach(column -> cells.put(column, row.extra().text(column)));
        for (Method method : tableOf(row).getMethods()) {
            Column column = method.getAnnotation(Column.class);
            if (column != null) {
                String name = method.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
                Object value = method.invoke(row);
                if (value != null) {
                    cells.put(column.name().isEmpty() ? name : column.name(), value);
                }
            }
        }
        return cells;
    }
}
