package org.waterloop.model;

import org.jspecify.annotations.Nullable;

/**
 * A node with a fixed head, which gives or takes any flow.
 *
 * @param headPattern factors by which the head is multiplied
 */
public record Reservoir(
        String id,
        double elevation,
        @Nullable Point position,
        double head,
        @Nullable String headPattern,
        double initialQuality,
        @Nullable Source source,
        Remarks remarks)
        implements Node {
    /** An open water surface: the ground is at the head, so the pressure is zero. */
    public static Reservoir of(String id, double head) {
        return new Reservoir(id, head, null, head, null, 0, null, Remarks.NONE);
    }

    @Override
    public Reservoir withId(String id) {
        return new Reservoir(id, elevation, position, head, headPattern, initialQuality, source, remarks);
    }

    @Override
    public Reservoir withElevation(double elevation) {
        return new Reservoir(id, elevation, position, head, headPattern, initialQuality, source, remarks);
    }

    @Override
    public Reservoir withPosition(@Nullable Point position) {
        return new Reservoir(id, elevation, position, head, headPattern, initialQuality, source, remarks);
    }

    public Reservoir withHead(double head) {
        return new Reservoir(id, elevation, position, head, headPattern, initialQuality, source, remarks);
    }

    public Reservoir withHeadPattern(@Nullable String headPattern) {
        return new Reservoir(id, elevation, position, head, headPattern, initialQuality, source, remarks);
    }

    @Override
    public Reservoir withInitialQuality(double initialQuality) {
        return new Reservoir(id, elevation, position, head, headPattern, initialQuality, source, remarks);
    }

    @Override
    public Reservoir withSource(@Nullable Source source) {
        return new Reservoir(id, elevation, position, head, headPattern, initialQuality, source, remarks);
    }

    @Override
    public Reservoir withRemarks(Remarks remarks) {
        return new Reservoir(id, elevation, position, head, headPattern, initialQuality, source, remarks);
    }
}
