package org.waterloop.cluster;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Model;
import org.waterloop.model.Table;

/**
 * Turns jobs, cases and answers into bytes and back, with every bit of their numbers. It is Java's serialisation, taught
 * about records and models so that the engine need not know of it. Both ends run the same jar, and nothing is stored.
 */
final class Wire {
    private Wire() {}

    static byte[] encode(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new Packer(bytes)) {
            out.writeObject(value);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    static Object decode(byte[] bytes) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return in.readObject();
        } catch (IOException | ClassNotFoundException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static final class Packer extends ObjectOutputStream {
        Packer(OutputStream out) throws IOException {
            super(out);
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object value) throws IOException {
            if (value instanceof Model model) {
                return PackedModel.of(model);
            }
            if (value instanceof Table<?> table) {
                return new PackedTable(table.key());
            }
            if (value instanceof Serializable) {
                return value;
            }
            if (value instanceof List<?> view) {
                return new ArrayList<>(view);
            }
            return value instanceof Record ? PackedRecord.of(value) : value;
        }
    }

    private record PackedTable(String key) implements Serializable {
        private Object readResolve() {
            return Table.withKey(key).orElseThrow();
        }
    }

    private record PackedRecord(Class<?> type, List<@Nullable Object> values) implements Serializable {
        static PackedRecord of(Object record) throws IOException {
            List<@Nullable Object> values = new ArrayList<>();
            try {
                for (RecordComponent component : record.getClass().getRecordComponents()) {
                    component.getAccessor().setAccessible(true);
                    values.add(component.getAccessor().invoke(record));
                }
            } catch (ReflectiveOperationException failure) {
                throw new IOException(failure);
            }
            return new PackedRecord(record.getClass(), values);
        }

        private Object readResolve() {
            try {
                Constructor<?> canonical = type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new));
                canonical.setAccessible(true);
                return canonical.newInstance(values.toArray());
            } catch (ReflectiveOperationException failure) {
                throw new IllegalStateException(failure);
            }
        }
    }
}
