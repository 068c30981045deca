package org.waterloop.model;

import org.jspecify.annotations.Nullable;

/** A pipe's own reaction coefficients, per second and negative for decay; null follows the model's options. */
public record Reactions(@Nullable Double bulk, @Nullable Double wall) {
    public static final Reactions GLOBAL = new Reactions(null, null);

    public Reactions withBulk(@Nullable Double bulk) {
        return new Reactions(bulk, wall);
    }

    public Reactions withWall(@Nullable Double wall) {
        return new Reactions(bulk, wall);
    }
}
