package org.waterloop.workspace;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Attribute;
import org.waterloop.model.Option;
import org.waterloop.model.Options;
import org.waterloop.model.Table;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;

/**
 * Journal entries as JSON. A record becomes an object with its components' names, which a test pins to the store's
 * version. The declared types steer the reading: the text can only choose among the records of a sealed interface.
 */
final class EntryText {
    private static final String KIND = "is";

    /** Asking a class for its components takes longer than writing them, which counts in an edit of a whole network. */
    private static final ClassValue<List<RecordComponent>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            return List.of(type.getRecordComponents());
        }
    };

    private EntryText() {}

    static String write(Entry entry) {
        return write(entry, Entry.class).toString();
    }

    /** Throws an {@link IllegalArgumentException} for any text that is not an entry. */
    static Entry read(String text) {
        try {
            return (Entry) read(JsonParser.parseString(text), Entry.class);
        } catch (RuntimeException | ReflectiveOperationException mismatch) {
            throw new IllegalArgumentException("an entry cannot be read: " + mismatch.getMessage(), mismatch);
        }
    }

    private static JsonElement write(Object value, Type declared) {
        if (value instanceof Record record) {
            return writeRecord(record, classOf(declared).isInterface());
        } else if (value instanceof List<?> list) {
            JsonArray array = new JsonArray();
            list.forEach(item -> array.add(write(item, itemType(declared))));
            return array;
        } else if (value instanceof Options options) {
            return writeOptions(options);
        } else if (value instanceof Boolean flag) {
            return new JsonPrimitive(flag);
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return new JsonPrimitive(number);
        }
        return new JsonPrimitive(word(value));
    }

    private static String word(Object value) {
        if (value instanceof Attribute attribute) {
            return attribute.key();
        } else if (value instanceof Table<?> table) {
            return table.key();
        } else if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (value instanceof String || value instanceof Duration || value instanceof Double) {
            return value.toString();
        }
        throw new IllegalArgumentException("the journal has no form for " + value.getClass());
    }

    private static JsonObject writeRecord(Record record, boolean withKind) {
        JsonObject object = new JsonObject();
        if (withKind) {
            object.addProperty(KIND, record.getClass().getSimpleName());
        }
        for (RecordComponent component : COMPONENTS.get(record.getClass())) {
            try {
                Object value = component.getAccessor().invoke(record);
                if (value != null) {
                    object.add(component.getName(), write(value, component.getGenericType()));
                }
            } catch (ReflectiveOperationException hidden) {
                throw new IllegalStateException("the journal cannot reach " + component, hidden);
            }
        }
        return object;
    }

    private static JsonObject writeOptions(Options options) {
        JsonObject object = new JsonObject();
        for (Option<?> option : Options.all()) {
            options.find(option)
                    .filter(value -> !value.equals(option.standard()))
                    .ifPresent(value ->
                            object.add(option.key(), write(value, option.type().javaType())));
        }
        return object;
    }

    private static Object read(JsonElement json, Type declared) throws ReflectiveOperationException {
        Class<?> type = classOf(declared);
        if (type == List.class) {
            Stream.Builder<Object> items = Stream.builder();
            for (JsonElement item : json.getAsJsonArray()) {
                items.add(read(item, itemType(declared)));
            }
            return items.build().toList();
        } else if (type == Options.class) {
            Options options = Options.defaults();
            for (String key : json.getAsJsonObject().keySet()) {
                options = readOption(
                        options,
                        known(Options.withKey(key), key),
                        json.getAsJsonObject().get(key));
            }
            return options;
        } else if (type.isRecord()) {
            return readRecord(json.getAsJsonObject(), type);
        } else if (type.isInterface()) {
            String kind = json.getAsJsonObject().remove(KIND).getAsString();
            Optional<Class<?>> chosen = recordsOf(type)
                    .filter(candidate -> candidate.getSimpleName().equals(kind))
                    .findFirst();
            return readRecord(json.getAsJsonObject(), known(chosen, kind));
        }
        return readWord(json.getAsJsonPrimitive().getAsString(), type);
    }

    private static Object readWord(String word, Class<?> type) {
        if (type == String.class) {
            return word;
        } else if (type == double.class || type == Double.class) {
            return Double.valueOf(word);
        } else if (type == int.class || type == Integer.class) {
            return Integer.valueOf(word);
        } else if (type == boolean.class || type == Boolean.class) {
            return Boolean.valueOf(word);
        } else if (type == Duration.class) {
            return Duration.parse(word);
        } else if (type == Table.class) {
            return known(Table.withKey(word), word);
        } else if (type == Field.class) {
            return known(Fields.withKey(word), word);
        } else if (type == Option.class) {
            return known(Options.withKey(word), word);
        }
        return known(
                Arrays.stream(type.getEnumConstants())
                        .filter(constant -> word(constant).equals(word))
                        .findFirst(),
                word);
    }

    private static <V> Options readOption(Options options, Option<V> option, JsonElement json)
            throws ReflectiveOperationException {
        Class<V> type = option.type().javaType();
        return options.with(option, type.cast(read(json, type)));
    }

    private static Object readRecord(JsonObject object, Class<?> type) throws ReflectiveOperationException {
        RecordComponent[] components = type.getRecordComponents();
        Object[] values = new Object[components.length];
        for (int index = 0; index < components.length; index++) {
            RecordComponent component = components[index];
            JsonElement json = object.remove(component.getName());
            if (json != null) {
                Type declared = component.getGenericType();
                values[index] = read(json, declared instanceof TypeVariable ? valueType(values[index - 1]) : declared);
            } else if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                throw new IllegalArgumentException(component.getName() + " is missing");
            }
        }
        if (!object.isEmpty()) {
            throw new IllegalArgumentException(object.keySet() + " is unknown");
        }
        Class<?>[] parameters =
                Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        return type.getDeclaredConstructor(parameters).newInstance(values);
    }

    /** A value whose type is left open follows the field or option that it is for. */
    private static Class<?> valueType(Object attribute) {
        return attribute instanceof Field<?> field
                ? field.type().javaType()
                : ((Option<?>) attribute).type().javaType();
    }

    /** The records that a sealed interface permits, also by way of other interfaces. */
    static Stream<Class<?>> recordsOf(Class<?> type) {
        return type.isSealed()
                ? Arrays.stream(type.getPermittedSubclasses()).flatMap(EntryText::recordsOf)
                : Stream.of(type);
    }

    static Class<?> classOf(Type type) {
        if (type instanceof ParameterizedType generic) {
            return (Class<?>) generic.getRawType();
        }
        return type instanceof Class<?> plain ? plain : Object.class;
    }

    static Type itemType(Type list) {
        return ((ParameterizedType) list).getActualTypeArguments()[0];
    }

    private static <T> T known(Optional<T> found, String word) {
        return found.orElseThrow(() -> new IllegalArgumentException(word + " is unknown"));
    }
}
