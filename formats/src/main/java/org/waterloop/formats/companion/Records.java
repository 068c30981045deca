package org.waterloop.formats.companion;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the model's records apart and puts them together, so that a new component needs no code here. */
final class Records {
    private static final ClassValue<List<RecordComponent>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            return List.of(type.getRecordComponents());
        }
    };

    private Records() {}

    static List<RecordComponent> components(Class<?> type) {
        return COMPONENTS.get(type);
    }

    static @Nullable Object read(Record record, RecordComponent component) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("cannot read " + component, failure);
        }
    }

    static Object create(Class<?> type, List<@Nullable Object> values) {
        try {
            return type.getConstructor(components(type).stream()
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new))
                    .newInstance(values.toArray());
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError("cannot create " + type, failure);
        }
    }

    /** The records that a value of this type can be: itself, or those under a sealed interface. */
    static Stream<Class<?>> kindsOf(Class<?> type) {
        return type.isSealed()
                ? Arrays.stream(type.getPermittedSubclasses()).flatMap(Records::kindsOf)
                : Stream.of(type);
    }
}
