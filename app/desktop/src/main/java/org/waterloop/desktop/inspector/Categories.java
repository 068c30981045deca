package org.waterloop.desktop.inspector;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.ElementId;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.field.DemandFields;

/** Adds and removes categories of demand at the junctions among some elements. */
final class Categories {
    private final OpenProject project;
    private final List<ElementId> elements;

    Categories(OpenProject project, List<ElementId> elements) {
        this.project = project;
        this.elements = elements;
    }

    /** The most that any of them has. */
    int count() {
        return junctions().mapToInt(junction -> junction.demands().size()).max().orElse(0);
    }

    boolean canAdd() {
        return junctions().findAny().isPresent();
    }

    /** Each gets one more than it has. */
    void add() {
        apply(
                "inspector.addCategory",
                junctions().map(junction -> average(junction, junction.demands().size(), 0.0)));
    }

    void remove(int category) {
        apply(
                "inspector.categoryRemoval",
                junctions()
                        .filter(junction -> category < junction.demands().size())
                        .map(junction -> average(junction, category, null)));
    }

    private Stream<Junction> junctions() {
        Model model = project.model().getValue();
        return elements.stream()
                .flatMap(id -> model.find(id).stream())
                .filter(Junction.class::isInstance)
                .map(Junction.class::cast);
    }

    private static Edit average(Junction junction, int category, @Nullable Double value) {
        return new Edit.SetField<>(
                ElementId.node(junction.id()), DemandFields.of(category).average(), value);
    }

    private void apply(String key, Stream<Edit> edits) {
        project.apply(Messages.get(key), new Edit.Batch(edits.toList()));
    }
}
