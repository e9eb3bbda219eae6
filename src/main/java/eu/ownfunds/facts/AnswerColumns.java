package eu.ownfunds.facts;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds a row's answer by the name of its column. */
@Internal
public final class AnswerColumns {
    private static final ClassValue<Map<String, Method>> COLUMNS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            Map<String, Method> columns = new TreeMap<>();
            (type.isInterface() ? Stream.of(type) : Arrays.stream(type.getInterfaces()))
                    .flatMap(table -> Arrays.stream(table.getMethods()))
                    .filter(getter -> getter.isAnnotationPresent(Column.class))
                    .forEach(getter -> columns.put(nameOf(getter), getter));
            return Collections.unmodifiableMap(columns);
        }
    };

    private AnswerColumns() {}

    private static String nameOf(Method getter) {
        String given = getter.getAnnotation(Column.class).name();
        return given.isEmpty() ? getter.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT) : given;
    }

    /** Every column of a table, by its name. */
    public static Map<String, Method> of(Class<?> table) {
        return COLUMNS.get(table);
    }

    /** The column in what a finding calls it: its table may stand before it, and after a space the row that is meant. */
    public static String columnIn(String label) {
        String first = label.split(" ", 2)[0];
        return first.substring(first.indexOf('.') + 1);
    }

    static Answer read(Row row, String label) {
        Method getter = of(row.getClass()).get(columnIn(label));
        if (getter == null || getter.getReturnType() != Answer.class) {
            throw new IllegalArgumentException("the row has no yes-or-no column " + columnIn(label));
        }
        try {
            return getter.invoke(row) instanceof Answer given ? given : Answer.UNANSWERED;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read the column " + label, e);
        }
    }
}
