package org.waterloop.figures.paper;

import java.awt.geom.Rectangle2D;

/** One side of the paper, measured in the points that figures are drawn in. As on screen, 96 of them make an inch. */
record Sheet(PageSetup setup, boolean landscape, String caption) {
    static final double FOOTER = 24;
    private static final double POINTS_PER_MILLIMETRE = 96 / 25.4;

    double width() {
        return points(landscape ? setup.paper().height() : setup.paper().width());
    }

    double height() {
        return points(landscape ? setup.paper().width() : setup.paper().height());
    }

    Rectangle2D withinMargins() {
        PageSetup.Margins margins = setup.margins();
        return new Rectangle2D.Double(
                points(margins.left()),
                points(margins.top()),
                width() - points(margins.left() + margins.right()),
                height() - points(margins.top() + margins.bottom()));
    }

    double bodyWidth() {
        return withinMargins().getWidth();
    }

    double bodyHeight() {
        double height = withinMargins().getHeight() - FOOTER;
        return height - Titled.header(caption, bodyWidth(), height);
    }

    private static double points(double millimetres) {
        return millimetres * POINTS_PER_MILLIMETRE;
    }
}
