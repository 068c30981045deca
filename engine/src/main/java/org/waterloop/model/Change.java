package org.waterloop.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One way in which a {@link Scenario} departs from what it builds on. Fields and options go by their keys. */
public sealed interface Change {
    /** The element that it is about; empty for a change to an option or to a whole list. */
    default Optional<ElementId> subject() {
        if (this instanceof OfField set) {
            return Optional.of(set.element());
        } else if (this instanceof OfVertices course) {
            return Optional.of(ElementId.link(course.link()));
        } else if (this instanceof Put put) {
            return Optional.of(new ElementId(put.table(), put.element().id()));
        }
        return this instanceof Removal removal ? Optional.of(removal.element()) : Optional.empty();
    }

    /** Overrides one field; null empties it. */
    record OfField(
            ElementId element, String field, @Nullable Value value) implements Change {}

    /** Gives a link another course between its ends. */
    record OfVertices(String link, List<Point> vertices) implements Change {
        public OfVertices {
            vertices = List.copyOf(vertices);
        }
    }

    /** Overrides one option; null gives it its standard. */
    record OfOption(String option, @Nullable Value value) implements Change {}

    /** Adds an element, or takes the place of its namesake where fields cannot say the difference. */
    record Put(Table<?> table, Element element) implements Change {}

    /** Takes an element away. */
    record Removal(ElementId element) implements Change {}

    /** Puts these elements first in their table, in this order. */
    record OfOrder(Table<?> table, List<String> names) implements Change {
        public OfOrder {
            names = List.copyOf(names);
        }
    }

    /** Has other controls. */
    record OfControls(List<Control> controls) implements Change {
        public OfControls {
            controls = List.copyOf(controls);
        }
    }

    /** Has other rules. */
    record OfRules(List<Rule> rules) implements Change {
        public OfRules {
            rules = List.copyOf(rules);
        }
    }
}
