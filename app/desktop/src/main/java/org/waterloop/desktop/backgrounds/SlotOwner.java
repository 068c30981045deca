package org.waterloop.desktop.backgrounds;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.waterloop.desktop.editor.Slot;
import org.waterloop.desktop.library.ChosenSlot;
import org.waterloop.model.Dimension;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;

/**
 * Makes the slots for the values of a background or the grid, which may be gone. A slot's name is the key of its label.
 *
 * @param subject what Undo calls it
 */
record SlotOwner<T>(Supplier<String> subject, Supplier<Optional<T>> present, Function<T, Edit> replacing) {
    static final ValueType<Double> COORDINATE = ValueType.Decimal.any(Dimension.COORDINATE);
    static final ValueType<Double> SIZE = ValueType.Decimal.positive(Dimension.COORDINATE);

    <V> Slot<V> slot(String name, ValueType<V> type, Function<T, V> read, BiFunction<T, V, T> write) {
        return new ChosenSlot<V>(
                name,
                type,
                false,
                () -> present.get().map(read),
                value -> replacing.apply(write.apply(present.get().orElseThrow(), value.orElseThrow())),
                subject);
    }

    <V> Slot<V> optionalSlot(
            String name, ValueType<V> type, Function<T, Optional<V>> read, BiFunction<T, Optional<V>, T> write) {
        return new ChosenSlot<V>(
                name,
                type,
                true,
                () -> present.get().flatMap(read),
                value -> replacing.apply(write.apply(present.get().orElseThrow(), value)),
                subject);
    }
}
