package org.waterloop.figures.colouring;

import org.waterloop.model.Table;

/** Colours that take the place of the user's own for a while, such as the findings of a study. */
public record Overlay(Shading nodes, Shading links, Shading valves) {
    public static final Overlay NONE = new Overlay(Shading.NONE, Shading.NONE);

    public Overlay(Shading nodes, Shading links) {
        this(nodes, links, Shading.NONE);
    }

    public static Overlay ofNodes(Shading nodes) {
        return new Overlay(nodes, Shading.NONE);
    }

    public static Overlay ofLinks(Shading links) {
        return new Overlay(Shading.NONE, links);
    }

    public boolean isEmpty() {
        return nodes.shades().isEmpty()
                && links.shades().isEmpty()
                && valves.shades().isEmpty();
    }

    Shading of(Table<?> table) {
        return table.equals(Table.NODES) ? nodes : links;
    }
}
