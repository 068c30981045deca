package org.waterloop.desktop.editor;

import java.util.Optional;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.ValueType;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.scenario.Overrides;

/** Where a value lives in the model, and the edit that changes it. */
public interface Slot<V> {
    /** Unique among the slots of one form. */
    String key();

    String label();

    ValueType<V> type();

    boolean isOptional();

    Optional<V> read(Model model);

    Edit edit(Optional<V> value);

    /** Whether the slot stands for several values that differ; {@link #read} is then empty. */
    default boolean isMixed(Model model) {
        return false;
    }

    /** What counts while the slot is empty. */
    default Optional<V> inherited(Model model) {
        return Optional.empty();
    }

    /** What is wrong with the present value in the light of others, which the user may be about to change too. */
    default Optional<Message> caution(Model model) {
        return Optional.empty();
    }

    /** A reason to refuse a value that is within the limits of its type. */
    default Optional<Message> objection(V value, Model model) {
        return Optional.empty();
    }

    /** Whether the active scenario inherits another value here than the base has. */
    default boolean departs(Overrides overrides) {
        return false;
    }

    /** The edit that ends the active scenario's own value here; empty if it has none. */
    default Optional<Edit> revert(Overrides overrides) {
        return Optional.empty();
    }

    /** What Undo calls the edit. */
    String stepName();
}
