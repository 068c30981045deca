package org.waterloop.desktop.backgrounds;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.waterloop.desktop.editor.Slot;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Dimension;
import org.waterloop.model.Model;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;

/** A value of a background or the grid. The name is the key of its label. */
record DrawingSlot<V>(
        String name,
        @Override ValueType<V> type,
        @Override boolean isOptional,
        Supplier<Optional<V>> reader,
        Function<Optional<V>, Edit> writer)
        implements Slot<V> {
    static final ValueType<Double> COORDINATE = ValueType.Decimal.any(Dimension.COORDINATE);
    static final ValueType<Double> SIZE = ValueType.Decimal.positive(Dimension.COORDINATE);

    /** Makes the slots for the values of one thing, which may be gone. */
    record Owner<T>(Supplier<Optional<T>> present, Function<T, Edit> replacing) {
        <V> Slot<V> slot(String name, ValueType<V> type, Function<T, V> read, BiFunction<T, V, T> write) {
            return new DrawingSlot<V>(
                    name,
                    type,
                    false,
                    () -> present.get().map(read),
                    value -> replacing.apply(write.apply(present.get().orElseThrow(), value.orElseThrow())));
        }

        <V> Slot<V> optionalSlot(
                String name, ValueType<V> type, Function<T, Optional<V>> read, BiFunction<T, Optional<V>, T> write) {
            return new DrawingSlot<V>(
                    name,
                    type,
                    true,
                    () -> present.get().flatMap(read),
                    value -> replacing.apply(write.apply(present.get().orElseThrow(), value)));
        }
    }

    @Override
    public String key() {
        return name.replace('.', '-');
    }

    @Override
    public String label() {
        return Messages.get(name);
    }

    @Override
    public Optional<V> read(Model model) {
        return reader.get();
    }

    @Override
    public Edit edit(Optional<V> value) {
        return writer.apply(value);
    }

    @Override
    public String stepName() {
        return Messages.get(name.substring(0, name.indexOf('.')) + ".step.set", label());
    }
}
