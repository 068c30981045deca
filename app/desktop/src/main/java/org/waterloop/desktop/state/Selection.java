package org.waterloop.desktop.state;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.Model;

/** The selected nodes and links, in the order in which they were chosen. The window has one. */
public final class Selection {
    private final ObjectProperty<Set<ElementId>> elements = new SimpleObjectProperty<>(Set.of());
    private final List<Consumer<ElementId>> revealListeners = new ArrayList<>();

    /** An element that leaves the model leaves the selection too; one that is renamed stays. */
    public Selection(ObservableValue<Model> model) {
        model.subscribe((before, now) -> set(elements.get().stream()
                .flatMap(element -> follow(element, before, now).stream())
                .toList()));
    }

    private static Optional<ElementId> follow(ElementId element, Model before, Model now) {
        if (now.find(element).isPresent()) {
            return Optional.of(element);
        }
        Elements<?> old = before.all(element.table());
        Elements<?> present = now.all(element.table());
        int position = old.position(element.name());
        if (position < 0 || old.size() != present.size()) {
            return Optional.empty();
        }
        Element successor = present.get(position);
        return !old.has(successor.id()) && successor.withId(element.name()).equals(old.get(position))
                ? Optional.of(new ElementId(element.table(), successor.id()))
                : Optional.empty();
    }

    /** Each value is an immutable set, so that selecting thousands of elements is one change. */
    public ObservableValue<Set<ElementId>> elements() {
        return elements;
    }

    /** The element that was chosen last. */
    public Optional<ElementId> lead() {
        return elements.get().stream().reduce((earlier, later) -> later);
    }

    public void set(Collection<ElementId> chosen) {
        if (!List.copyOf(chosen).equals(List.copyOf(elements.get()))) {
            elements.set(Collections.unmodifiableSet(new LinkedHashSet<>(chosen)));
        }
    }

    public void toggle(ElementId element) {
        Set<ElementId> chosen = new LinkedHashSet<>(elements.get());
        if (!chosen.remove(element)) {
            chosen.add(element);
        }
        set(chosen);
    }

    /** Keeps what is selected already. */
    public void add(Collection<ElementId> more) {
        Set<ElementId> chosen = new LinkedHashSet<>(elements.get());
        chosen.addAll(more);
        set(chosen);
    }

    public void clear() {
        set(List.of());
    }

    /** Selects just this element and asks the views to take the user there. */
    public void reveal(ElementId element) {
        set(List.of(element));
        revealListeners.forEach(listener -> listener.accept(element));
    }

    public void onReveal(Consumer<ElementId> listener) {
        revealListeners.add(listener);
    }
}
