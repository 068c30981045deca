package org.waterloop.model;

/** Says which element of a model is meant. */
public record ElementId(Table<?> table, String name) {
    public static ElementId node(String name) {
        return new ElementId(Table.NODES, name);
    }

    public static ElementId link(String name) {
        return new ElementId(Table.LINKS, name);
    }

    @Override
    public String toString() {
        return table.noun() + " " + name;
    }
}
