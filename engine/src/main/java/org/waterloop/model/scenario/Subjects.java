package org.waterloop.model.scenario;

import java.util.Optional;
import org.waterloop.model.Change;
import org.waterloop.model.ElementId;

/** What changes are about. */
public final class Subjects {
    private Subjects() {}

    /** Empty for a change to an option or to a whole list. */
    public static Optional<ElementId> of(Change change) {
        if (change instanceof Change.OfField set) {
            return Optional.of(set.element());
        } else if (change instanceof Change.OfVertices course) {
            return Optional.of(ElementId.link(course.link()));
        } else if (change instanceof Change.Put put) {
            return Optional.of(new ElementId(put.table(), put.element().id()));
        }
        return change instanceof Change.Removal removal ? Optional.of(removal.element()) : Optional.empty();
    }
}
