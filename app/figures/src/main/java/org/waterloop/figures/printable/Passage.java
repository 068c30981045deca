package org.waterloop.figures.printable;

import org.waterloop.figures.paint.Figure;

/** A part of a {@link Printable.Document}. */
public sealed interface Passage {
    /** Stays on one page with the start of what follows it. */
    record Title(String text) implements Passage {}

    /** Is broken over lines and pages. */
    record Paragraph(String text) implements Passage {}

    /** A label with its text beside it. */
    record Fact(String label, String text) implements Passage {}

    /** As wide as the page, and as high as there is room for, up to its width. */
    record Plate(Figure figure) implements Passage {}

    /** The table's own title and caption do not show. */
    record Rows(Printable.Table table) implements Passage {}
}
