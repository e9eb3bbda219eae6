package eu.ownfunds.dataset.store;

import eu.ownfunds.facts.Extra;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Row;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.TableSchema;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns the cells of a table's rows into bytes and back. Each cell that is filled in is its column's tag and its value;
 * {@link #END} follows the last. The key and the link of a row are not among them, since {@link RowLog} holds those.
 */
public final class RowCodec {
    public static final int END = 0;

    private static final Map<TableSchema, RowCodec> MADE = new ConcurrentHashMap<>();

    private final Class<? extends Row> type;
    private final Supplier<Object> newBuilder;
    private final Function<Object, @Nullable Object> build;
    private final BiConsumer<Object, Object> origin;
    private final BiConsumer<Object, Object> extra;
    private final Field[] fields;
    private final int key;
    private final int link;

    /** One column; {@code usual} is its value wherever the cell is empty. */
    private record Field(
            Encoding encoding,
            List<Object> words,
            Function<Object, @Nullable Object> getter,
            BiConsumer<Object, Object> setter,
            @Nullable Object usual) {}

    /** The codec of a table of the loan book. Making one takes too long to be worth it for a small input. */
    public static RowCodec of(TableSchema table) {
        return MADE.computeIfAbsent(table, RowCodec::new);
    }

    private RowCodec(TableSchema table) {
        List<ColumnSchema> columns = table.columns();
        List<ColumnSchema> keys = table.key();
        this.type = table.type();
        this.key = keys.size() == 1 && keys.get(0).type() == String.class ? columns.indexOf(keys.get(0)) : -1;
        this.link = table.link().map(columns::indexOf).orElse(-1);
        Class<?> builder = table.builder();
        try {
            Calls calls = new Calls(builder);
            newBuilder = calls.newBuilder();
            build = calls.getter(builder.getMethod("build"));
            origin = calls.setter("origin", Origin.class);
            extra = calls.setter("extra", Extra.class);
            fields = new Field[columns.size()];
            for (int place = 0; place < fields.length; place++) {
                Method getter = columns.get(place).getter();
                Class<?> values = getter.getReturnType();
                fields[place] = new Field(
                        Encoding.of(values),
                        values.isEnum() ? List.<Object>of(values.getEnumConstants()) : List.of(),
                        calls.getter(getter),
                        calls.setter(getter.getName(), values),
                        constantDefault(type, getter));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(type + " is not declared as a table must be", e);
        }
    }

    /** What a default method gives, unless that depends on other columns. */
    private static @Nullable Object constantDefault(Class<?> type, Method getter) throws IllegalAccessException {
        if (!getter.isDefault()) {
            return null;
        }
        InvocationHandler alone = (proxy, method, arguments) -> {
            if (!method.equals(getter)) {
                throw new UnsupportedOperationException(method.getName());
            }
            return InvocationHandler.invokeDefault(proxy, method, arguments);
        };
        try {
            return getter.invoke(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, alone));
        } catch (InvocationTargetException readsAnotherColumn) {
            return null;
        }
    }

    /** What stands before a cell of the column at a place. */
    public static int tag(int place) {
        return place + 1;
    }

    public Encoding encoding(int place) {
        return fields[place].encoding();
    }

    public int keyPlace() {
        return key;
    }

    public int linkPlace() {
        return link;
    }

    void write(Row row, Encoder out) {
        for (int place = 0; place < fields.length; place++) {
            Field field = fields[place];
            Object value = place == key || place == link ? null : field.getter().apply(row);
            if (value != null && !value.equals(field.usual())) {
                out.number(tag(place));
                field.encoding().write(value, out);
            }
        }
        out.number(END);
        for (String column : row.extra().columns()) {
            out.text(row.extra().text(column));
        }
    }

    Row read(String keyText, String linkText, Origin where, List<String> extraColumns, Decoder in) {
        Object builder = newBuilder.get();
        origin.accept(builder, where);
        if (key >= 0) {
            fields[key].setter().accept(builder, keyText);
        }
        if (link >= 0 && !linkText.isEmpty()) {
            fields[link].setter().accept(builder, linkText);
        }
        for (int tag = in.count(); tag != END; tag = in.count()) {
            Field field = fields[tag - 1];
            field.setter().accept(builder, field.encoding().read(in, field.words()));
        }
        if (!extraColumns.isEmpty()) {
            List<String> cells = new ArrayList<>(extraColumns.size());
            while (cells.size() < extraColumns.size()) {
                cells.add(in.text());
            }
            extra.accept(builder, Extra.of(extraColumns, cells));
        }
        return type.cast(Objects.requireNonNull(build.apply(builder)));
    }
}
