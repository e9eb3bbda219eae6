package eu.ownfunds.schema;

import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Words;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One column of a table, as its declaration describes it. */
public final class ColumnSchema {
    private final String name;
    private final Method getter;
    private final Method setter;
    private final Column declared;

    ColumnSchema(Method getter, Method setter) {
        this.getter = getter;
        this.setter = setter;
        this.declared = getter.getAnnotation(Column.class);
        this.name = declared.name().isEmpty()
                ? getter.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT)
                : declared.name();
    }

    public String name() {
        return name;
    }

    public String description() {
        return declared.value();
    }

    public Class<?> type() {
        return getter.getReturnType();
    }

    public boolean required() {
        return !getter.isDefault() && !getter.getAnnotatedReturnType().isAnnotationPresent(Nullable.class);
    }

    public boolean signed() {
        return declared.signed();
    }

    /** The table whose key the value must be, or empty. */
    public String refersTo() {
        return declared.refersTo();
    }

    /** The words that a column of an enum takes. */
    public static List<String> wordsOf(Class<?> type) {
        return Arrays.stream(type.getEnumConstants())
                .map(constant -> Words.of((Enum<?>) constant))
                .toList();
    }

    public Method getter() {
        return getter;
    }

    public @Nullable Object valueIn(Row row) {
        return TableSchema.call(getter, row);
    }

    /** The value of a row's cell, unless it is what an empty cell would give. */
    public Optional<Object> filledIn(Row row) {
        Class<?> table = getter.getDeclaringClass();
        Object withEmptyCell = Proxy.newProxyInstance(
                table.getClassLoader(),
                new Class<?>[] {table},
                (proxy, method, arguments) -> method.equals(getter)
                        ? InvocationHandler.invokeDefault(proxy, method, arguments)
                        : method.invoke(row, arguments));
        Object ifEmpty = getter.isDefault() ? TableSchema.call(getter, withEmptyCell) : null;
        return Optional.ofNullable(valueIn(row)).filter(value -> !value.equals(ifEmpty));
    }

    /** The value as a table would hold it. */
    public String textIn(Row row) {
        Object value = valueIn(row);
        if (value instanceof Money amount) {
            return amount.toBigDecimal().toString();
        } else if (value instanceof Rate rate) {
            return rate.toBigDecimal().toString();
        }
        return value instanceof Enum<?> word ? Words.of(word) : Objects.toString(value, "");
    }

    public void set(Object builder, Object value) {
        TableSchema.call(setter, builder, value);
    }
}
