package org.waterloop.figures.printable;

/**
 * The top of a column.
 *
 * @param text with the unit, such as "Pressure (m)"
 */
public record Heading(String text, boolean alignedRight) {
    public static Heading left(String text) {
        return new Heading(text, false);
    }

    /** For numbers. */
    public static Heading right(String text) {
        return new Heading(text, true);
    }
}
