package org.waterloop.desktop.library;

import java.util.function.Predicate;
import org.waterloop.model.ElementId;
import org.waterloop.model.Table;

/** Something that an editor can be opened at. */
public sealed interface Subject {
    /** A pattern or a curve. */
    record Named(ElementId id) implements Subject {}

    /** A row of the controls, counted from 0. */
    record ControlAt(int row) implements Subject {}

    /** A row of the rules, counted from 0. */
    record RuleAt(int row) implements Subject {}

    default boolean isIn(Predicate<Table<?>> tables) {
        return this instanceof Named named && tables.test(named.id().table());
    }
}
