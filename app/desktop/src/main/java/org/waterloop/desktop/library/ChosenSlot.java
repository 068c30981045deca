package org.waterloop.desktop.library;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.editor.Input;
import org.waterloop.desktop.editor.Slot;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Model;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;

/**
 * A value of whatever an editor has chosen at the moment.
 *
 * @param labelKey of the label in the messages
 * @param subject what Undo calls the chosen thing
 */
public record ChosenSlot<V>(
        String labelKey,
        @Override ValueType<V> type,
        @Override boolean isOptional,
        Supplier<Optional<V>> reader,
        Function<Optional<V>, Edit> writer,
        Supplier<String> subject)
        implements Slot<V> {
    /** An input that is read again whenever the editor shows something else. */
    public Input<V> input(Desk desk, ObservableValue<?> shown) {
        Input<V> input = new Input<>(this, desk.project());
        shown.subscribe(now -> {
            input.forgetRefusal();
            input.refresh();
        });
        return input;
    }

    @Override
    public String key() {
        return labelKey.replace('.', '-');
    }

    @Override
    public String label() {
        return Messages.get(labelKey);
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
        return Messages.get("editor.step", label(), subject.get());
    }
}
