package eu.ownfunds.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a type that is marked {@link Json}, and the records within it. */
final class ObjectForm extends JsonSerializer<Object> {
    private static final ClassValue<Map<String, Method>> KEYS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            return keysOf(type);
        }
    };

    @Override
    public void serialize(Object owner, JsonGenerator json, SerializerProvider others) throws IOException {
        json.writeStartObject();
        for (Map.Entry<String, Method> key : KEYS.get(owner.getClass()).entrySet()) {
            Object value = read(key.getValue(), owner, json);
            if (value != null) {
                json.writeFieldName(key.getKey());
                write(value, json, others);
            }
        }
        json.writeEndObject();
    }

    private static @Nullable Object read(Method method, Object owner, JsonGenerator json) throws IOException {
        try {
            Object value = method.invoke(owner);
            return value instanceof Optional<?> maybe ? maybe.orElse(null) : value;
        } catch (ReflectiveOperationException e) {
            throw JsonMappingException.from(json, method + " gave no value", e);
        }
    }

    private void write(Object value, JsonGenerator json, SerializerProvider others) throws IOException {
        if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item, json, others);
            }
            json.writeEndArray();
        } else if (value instanceof Map<?, ?> entries) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : entries.entrySet()) {
                json.writeFieldName(text(entry.getKey()));
                write(entry.getValue(), json, others);
            }
            json.writeEndObject();
        } else if (value instanceof Enum<?> || value instanceof LocalDate || value instanceof Path) {
            json.writeString(text(value));
        } else if (value instanceof Record) {
            serialize(value, json, others);
        } else {
            others.defaultSerializeValue(value, json);
        }
    }

    private static String text(Object value) {
        return value instanceof Enum<?> word ? word.name().toLowerCase(Locale.ROOT) : value.toString();
    }

    private static Map<String, Method> keysOf(Class<?> type) {
        Map<String, Method> keys = new LinkedHashMap<>();
        if (type.isRecord()) {
            Stream.of(type.getRecordComponents()).forEach(part -> keys.put(keyOf(part.getName()), part.getAccessor()));
        }
        for (Class<?> marked : lineage(type)
                .filter(each -> each.isAnnotationPresent(Json.class))
                .toList()) {
            Json form = marked.getAnnotation(Json.class);
            for (String entry : form.value()) {
                int sign = entry.indexOf('=');
                keys.put(sign < 0 ? keyOf(entry) : entry.substring(0, sign), methodOf(type, entry.substring(sign + 1)));
            }
        }
        keys.values().forEach(method -> method.setAccessible(true));
        return keys;
    }

    private static Method methodOf(Class<?> type, String name) {
        return lineage(type)
                .flatMap(each -> Stream.of(each.getDeclaredMethods()))
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == 0)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(type + " has no method " + name));
    }

    /** A type, and every interface that it has. */
    private static Stream<Class<?>> lineage(Class<?> type) {
        return Stream.concat(
                        Stream.of(type), Arrays.stream(type.getInterfaces()).flatMap(ObjectForm::lineage))
                .distinct();
    }

    private static String keyOf(String method) {
        return method.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    }
}
