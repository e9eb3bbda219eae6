package eu.ownfunds.schema;

import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import eu.ownfunds.facts.Words;
import eu.ownfunds.support.VocabularyClasses;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** Every input table: each declaration under {@code facts} that carries {@link Table}. */
public final class Tables {
    public static final String EXPOSURES = "exposures";

    private static final NavigableMap<String, Class<? extends Row>> TYPES = new TreeMap<>();
    private static final Map<Class<? extends Row>, TableSchema> SCHEMAS = new ConcurrentHashMap<>();

    static {
        // Every table has a generated class, so only the interfaces of those need be loaded.
        for (String name : VocabularyClasses.names()) {
            if (name.startsWith("eu/ownfunds/facts/") && name.contains("/Immutable") && !name.contains("$")) {
                Class<? extends Row> type =
                        VocabularyClasses.load(name.replace("/Immutable", "/")).asSubclass(Row.class);
                TYPES.put(type.getAnnotation(Table.class).name(), type);
            }
        }
    }

    private Tables() {}

    public static List<TableSchema> all() {
        return TYPES.values().stream().map(Tables::schema).toList();
    }

    public static List<String> names() {
        return List.copyOf(TYPES.keySet());
    }

    public static Optional<TableSchema> named(String name) {
        return TYPES.entrySet().stream()
                .filter(type -> Words.fold(type.getKey()).equals(Words.fold(name)))
                .findFirst()
                .map(type -> schema(type.getValue()));
    }

    public static TableSchema of(Row row) {
        return TYPES.values().stream()
                .filter(type -> type.isInstance(row))
                .findFirst()
                .map(Tables::schema)
                .orElseThrow(() -> new IllegalArgumentException(row.getClass().getName() + " is a row of no table"));
    }

    private static TableSchema schema(Class<? extends Row> type) {
        return SCHEMAS.computeIfAbsent(type, TableSchema::new);
    }
}
