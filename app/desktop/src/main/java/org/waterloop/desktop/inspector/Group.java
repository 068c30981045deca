package org.waterloop.desktop.inspector;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.waterloop.desktop.editor.NetworkTables;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.field.ElementKind;

/** The selected elements of one kind or, without a kind, all of them. */
record Group(Optional<ElementKind> kind, List<ElementId> elements) {
    /** First all of them, and then each kind if there are several. None for an empty selection. */
    static List<Group> of(Collection<ElementId> selected, Model model) {
        List<ElementId> all = new ArrayList<>();
        Map<ElementKind, List<ElementId>> byKind = new EnumMap<>(ElementKind.class);
        for (ElementId id : selected) {
            model.find(id).filter(element -> NetworkTables.hold(id)).ifPresent(element -> {
                all.add(id);
                byKind.computeIfAbsent(ElementKind.of(element), kind -> new ArrayList<>())
                        .add(id);
            });
        }
        List<Group> groups = new ArrayList<>();
        if (byKind.size() > 1) {
            groups.add(new Group(Optional.empty(), List.copyOf(all)));
        }
        byKind.forEach((kind, elements) -> groups.add(new Group(Optional.of(kind), List.copyOf(elements))));
        return groups;
    }

    boolean isInOneTable() {
        return elements.stream()
                .allMatch(id -> id.table().equals(elements.get(0).table()));
    }

    String title() {
        return kind.map(one ->
                        Messages.count("inspector.group." + one.name().toLowerCase(Locale.ROOT), elements.size()))
                .orElseGet(() -> Messages.count("editor.elements", elements.size()));
    }
}
