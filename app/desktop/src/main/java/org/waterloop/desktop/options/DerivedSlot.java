package org.waterloop.desktop.options;

import java.util.Optional;
import java.util.function.Function;
import org.waterloop.desktop.editor.Slot;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;

/** A value that is no option itself, but is read from options and changes them. */
public record DerivedSlot<V>(
        @Override String key,
        @Override String label,
        @Override ValueType<V> type,
        Function<Options, V> reader,
        Function<V, Edit> change)
        implements Slot<V> {
    @Override
    public boolean isOptional() {
        return false;
    }

    @Override
    public Optional<V> read(Model model) {
        return Optional.of(reader.apply(model.options()));
    }

    @Override
    public Edit edit(Optional<V> value) {
        return change.apply(value.orElseThrow());
    }

    @Override
    public String stepName() {
        return label;
    }
}
