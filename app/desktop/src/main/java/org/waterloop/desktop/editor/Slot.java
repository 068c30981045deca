package org.waterloop.desktop.editor;

import java.util.Optional;
import org.waterloop.model.Model;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;

/** Where a value lives in the model, and the edit that changes it. */
public interface Slot<V> {
    /** Unique among the slots of one form. */
    String key();

    String label();

    ValueType<V> type();

    boolean isOptional();

    Optional<V> read(Model model);

    Edit edit(Optional<V> value);

    /** What Undo calls the edit. */
    String stepName();
}
