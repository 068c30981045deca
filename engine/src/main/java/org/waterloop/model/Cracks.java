package org.waterloop.model;

/**
 * The openings through which a pipe leaks, for each metre of its length.
 *
 * @param area square metres, without pressure
 * @param expansion square metres more for each metre of pressure
 */
public record Cracks(double area, double expansion) {
    public static final Cracks NONE = new Cracks(0, 0);

    public Cracks withArea(double area) {
        return new Cracks(area, expansion);
    }

    public Cracks withExpansion(double expansion) {
        return new Cracks(area, expansion);
    }
}
