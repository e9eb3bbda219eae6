package eu.ownfunds.schema;

import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Extra;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.exposures.ExposureDetail;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One input table, read from its declaration. */
public final class TableSchema {
    private final Class<? extends Row> type;
    private final Table declared;
    private final List<ColumnSchema> columns = new ArrayList<>();
    private final Class<?> builder;
    private final Constructor<?> newBuilder;
    private final Method origin;
    private final Method extra;
    private final Method from;
    private final Method build;

    TableSchema(Class<? extends Row> type) {
        this.type = type;
        this.declared = type.getAnnotation(Table.class);
        try {
            builder = Class.forName(type.getName() + "$Builder");
            newBuilder = builder.getConstructor();
            origin = accessible(builder.getMethod("origin", Origin.class));
            extra = accessible(builder.getMethod("extra", Extra.class));
            from = accessible(builder.getMethod("from", type));
            build = accessible(builder.getMethod("build"));
            Method[] getters = type.getMethods();
            // Methods come in no fixed order; the fields of the generated class keep that of the declaration.
            for (java.lang.reflect.Field field :
                    builder.getSuperclass().getEnclosingClass().getDeclaredFields()) {
                for (Method getter : getters) {
                    if (getter.getName().equals(field.getName()) && getter.isAnnotationPresent(Column.class)) {
                        columns.add(new ColumnSchema(
                                getter, accessible(builder.getMethod(getter.getName(), getter.getReturnType()))));
                    }
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(type + " is not declared as a table must be", e);
        }
    }

    private static Method accessible(Method method) {
        method.setAccessible(true);
        return method;
    }

    static @Nullable Object call(Method method, Object target, Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("cannot call " + method, e);
        }
    }

    public String name() {
        return declared.name();
    }

    public String description() {
        return declared.description();
    }

    /** The name that rules use for a row. */
    public String factName() {
        return type.getSimpleName();
    }

    public boolean oneRow() {
        return declared.oneRow();
    }

    public List<ColumnSchema> columns() {
        return Collections.unmodifiableList(columns);
    }

    public List<ColumnSchema> key() {
        return Arrays.stream(declared.key())
                .map(name -> column(name).orElseThrow())
                .toList();
    }

    public Class<? extends Row> type() {
        return type;
    }

    /** The class that builds a row. */
    public Class<?> builder() {
        return builder;
    }

    /** In a table of the loan book, the column that says what a row belongs to: its obligor, or its exposure. */
    public Optional<ColumnSchema> link() {
        if (type == Exposure.class) {
            return column("obligor_id");
        }
        return ExposureDetail.class.isAssignableFrom(type) ? column("exposure_id") : Optional.empty();
    }

    public Optional<ColumnSchema> column(String name) {
        String folded = Words.fold(name);
        return columns.stream()
                .filter(column -> Words.fold(column.name()).equals(folded))
                .findFirst();
    }

    /** A builder for one row, which {@link ColumnSchema#set} fills. */
    public Object newRow(Origin where) {
        try {
            Object builder = newBuilder.newInstance();
            call(origin, builder, where);
            return builder;
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("cannot build a row of " + name(), e);
        }
    }

    public Row finish(Object builder, Extra cells) {
        if (!cells.equals(Extra.NONE)) {
            call(extra, builder, cells);
        }
        return type.cast(Objects.requireNonNull(call(build, builder)));
    }

    /** An immutable copy of a row, placed at an origin. */
    public Row copy(Row row, Origin where) {
        Object builder = newRow(where);
        call(from, builder, row);
        call(origin, builder, where);
        return finish(builder, Extra.NONE);
    }
}
