package org.waterloop.desktop.editor;

import org.waterloop.model.ElementId;
import org.waterloop.model.Table;

/** Tells the nodes and links from the patterns, curves and other tables of a model. */
public final class NetworkTables {
    private NetworkTables() {}

    public static boolean include(Table<?> table) {
        return table.equals(Table.NODES) || table.equals(Table.LINKS);
    }

    public static boolean hold(ElementId element) {
        return include(element.table());
    }
}
