package org.waterloop.desktop.editor;

import java.util.Optional;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.Field;

/** A field of one element. */
public record FieldSlot<V>(
        ElementId element, Field<V> field, @Override String label) implements Slot<V> {
    @Override
    public String key() {
        return field.key();
    }

    @Override
    public ValueType<V> type() {
        return field.type();
    }

    @Override
    public boolean isOptional() {
        return field.isOptional();
    }

    @Override
    public Optional<V> read(Model model) {
        return model.find(element).map(field::read);
    }

    @Override
    public Edit edit(Optional<V> value) {
        return new Edit.SetField<>(element, field, value.orElse(null));
    }

    @Override
    public String stepName() {
        return Messages.get("editor.step", label, element.name());
    }
}
