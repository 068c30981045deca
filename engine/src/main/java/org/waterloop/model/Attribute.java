package org.waterloop.model;

/** Something that can be shown of an element or a model: a field, an option or a result. */
public interface Attribute {
    /** The name in CSV, SQL, filters and stored edits; it never changes. */
    String key();

    /** The English name, without a unit. */
    String label();

    Dimension dimension();
}
