package org.waterloop.desktop.controls;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.control.Reading;
import org.waterloop.model.Action;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.edit.Edit;

/** What sets controls and rules apart for their editor. */
interface Language<T> {
    /** Starts the keys of its messages. */
    String key();

    List<T> items(Model model);

    Edit edit(List<T> items, Model model);

    Reading<T> read(String text, Model model);

    List<String> write(List<T> items, Model model);

    Optional<Message> objection(T item, Model model);

    /** The elements that it names. */
    List<ElementId> elements(T item);

    boolean isEnabled(T item);

    T withEnabled(T item, boolean enabled);

    @Nullable
    String set(T item);

    T withSet(T item, @Nullable String set);

    /** One to start from, which takes this action. */
    T starter(Action action, Model model);

    /** The rows of the builder; each change is handed on as a whole new item. */
    List<List<Part>> build(T item, Clauses clauses, Consumer<T> changed);

    /** Whether one takes several lines, so that Enter must not apply it. */
    boolean hasManyLines();
}
