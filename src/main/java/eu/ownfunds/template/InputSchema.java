package eu.ownfunds.template;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The JSON Schema of an input document in its plain form: exact names and words, ISO dates, decimal points. */
public final class InputSchema {
    private static final String DECIMAL = "[0-9]+(\\.[0-9]+)?";
    private static final String DAY = "[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])";

    private InputSchema() {}

    /** A JSON object that keeps its order. */
    private static final class Fields {
        private final Map<String, Object> values = new LinkedHashMap<>();

        Fields with(String name, Object value) {
            values.put(name, value);
            return this;
        }
    }

    public static String json() {
        Fields tables = of("$schema", of("type", "string"));
        Fields definitions = valueTypes();
        for (TableSchema table : Tables.all()) {
            tables.with(table.name(), table(table));
            definitions.with(table.name() + "_row", row(table));
        }
        Fields schema = of("$schema", "https://json-schema.org/draft/2020-12/schema")
                .with("title", "An input of ownfunds")
                .with("description", "A key for each table. Every table is optional.")
                .with("type", "object")
                .with("minProperties", 1)
                .with("additionalProperties", false)
                .with("properties", tables)
                .with("$defs", definitions);
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));
            write(schema, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    /** Each type takes an empty value, which a required column then rules out. */
    private static Fields valueTypes() {
        Fields types = of("empty", of("enum", orEmpty(List.of())))
                .with("text", of("type", List.of("string", "integer", "null")))
                .with("date", of("type", List.of("string", "null")).with("pattern", "^(" + DAY + ")?$"))
                .with("flag", of("enum", orEmpty(List.of("yes", "no", true, false))))
                .with("answer", reference("flag").with("description", "Empty is unanswered, which is never a yes."));
        addNumber(types, "amount", "number", DECIMAL);
        addNumber(types, "rate", "number", DECIMAL + "%?");
        addNumber(types, "whole", "integer", "[0-9]+");
        return types;
    }

    private static void addNumber(Fields types, String name, String type, String digits) {
        List<String> written = List.of(type, "string", "null");
        types.with(name, of("type", written).with("minimum", 0).with("pattern", "^(" + digits + ")?$"))
                .with("signed_" + name, of("type", written).with("pattern", "^(-?" + digits + ")?$"));
    }

    private static Fields table(TableSchema table) {
        Fields row = reference(table.name() + "_row");
        Fields schema = of("description", table.description())
                .with("type", List.of("array", "object", "null"))
                .with("items", row);
        if (table.oneRow()) {
            schema.with("maxItems", 1);
        }
        return schema.with("if", of("type", "object"))
                .with("then", isMap(table) ? of("anyOf", List.of(row, map(table))) : row);
    }

    /** A table that is little more than a key and a value may be a map: {@code capital: {goodwill: 10}}. */
    private static boolean isMap(TableSchema table) {
        return table.key().equals(table.columns().subList(0, 1))
                && table.columns().size() <= 3;
    }

    private static Fields map(TableSchema table) {
        List<String> words = ValueType.choices(table.columns().get(0));
        List<String> columns = table.columns().stream().map(ColumnSchema::name).toList();
        return of("propertyNames", words.isEmpty() ? of("not", of("enum", columns)) : of("enum", words))
                .with("additionalProperties", column(table.columns().get(1)));
    }

    private static Fields row(TableSchema table) {
        Fields columns = new Fields();
        table.columns().forEach(column -> columns.with(column.name(), column(column)));
        return of("type", "object")
                .with(
                        "required",
                        table.columns().stream()
                                .filter(ColumnSchema::required)
                                .map(ColumnSchema::name)
                                .toList())
                .with("properties", columns)
                .with(
                        "additionalProperties",
                        of("description", "A column for the bank's own rules.")
                                .with("type", List.of("string", "number", "boolean", "null")));
    }

    private static Fields column(ColumnSchema column) {
        ValueType type = ValueType.of(column);
        Fields schema = of("description", column.description());
        if (type == ValueType.WORD) {
            List<String> words = ValueType.choices(column);
            return schema.with("enum", column.required() ? words : orEmpty(words));
        }
        schema.with(
                "$ref",
                "#/$defs/" + (column.signed() ? "signed_" : "") + type.name().toLowerCase(Locale.ROOT));
        return column.required() ? schema.with("not", reference("empty")) : schema;
    }

    private static List<@Nullable Object> orEmpty(List<?> values) {
        List<@Nullable Object> all = new ArrayList<>(values);
        all.add("");
        all.add(null);
        return all;
    }

    private static Fields reference(String definition) {
        return of("$ref", "#/$defs/" + definition);
    }

    private static Fields of(String name, Object value) {
        return new Fields().with(name, value);
    }

    private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof Fields fields) {
            json.writeStartObject();
            for (Map.Entry<String, Object> field : fields.values.entrySet()) {
                json.writeFieldName(field.getKey());
                write(field.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item, json);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }
}
