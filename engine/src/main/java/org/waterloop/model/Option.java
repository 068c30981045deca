package org.waterloop.model;

import org.jspecify.annotations.Nullable;

/** One setting of a whole model. They are all declared in {@link Options}. */
public final class Option<V> implements Attribute {
    /** Where an option belongs in a dialog. */
    public enum Topic {
        PROJECT,
        HYDRAULICS,
        DEMAND,
        TIME,
        SOLVER,
        QUALITY,
        ENERGY,
        REPORT
    }

    private final Topic topic;
    private final String key;
    private final String label;
    private final ValueType<V> type;
    private final @Nullable V standard;

    Option(Topic topic, String key, String label, ValueType<V> type, @Nullable V standard) {
        this.topic = topic;
        this.key = key;
        this.label = label;
        this.type = type;
        this.standard = standard;
    }

    public Topic topic() {
        return topic;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Dimension dimension() {
        return type.dimension();
    }

    public ValueType<V> type() {
        return type;
    }

    /** The value in a new model; null for an option that may be left open. */
    public @Nullable V standard() {
        return standard;
    }

    @Override
    public String toString() {
        return key;
    }
}
