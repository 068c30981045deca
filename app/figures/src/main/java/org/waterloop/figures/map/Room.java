package org.waterloop.figures.map;

import java.awt.geom.Rectangle2D;
import java.util.BitSet;

/** Remembers which parts of a page are taken. It works in small cells, and errs on the side of taken. */
final class Room {
    private static final double CELL = 2;

    private final Rectangle2D page;
    private final int columns;
    private final int rows;
    private final BitSet taken = new BitSet();

    Room(double width, double height) {
        page = new Rectangle2D.Double(0, 0, width, height);
        columns = (int) (width / CELL) + 1;
        rows = (int) (height / CELL) + 1;
    }

    /** Takes the box if all of it is free and on the page, and keeps others so many points away from it. */
    boolean claim(Rectangle2D box, double margin) {
        if (!page.contains(box)) {
            return false;
        }
        int left = cell(box.getMinX(), columns);
        int right = cell(box.getMaxX(), columns);
        for (int row = cell(box.getMinY(), rows); row <= cell(box.getMaxY(), rows); row++) {
            for (int column = left; column <= right; column++) {
                if (taken.get(row * columns + column)) {
                    return false;
                }
            }
        }
        take(box.getMinX() - margin, box.getMinY() - margin, box.getMaxX() + margin, box.getMaxY() + margin);
        return true;
    }

    boolean isFree(double x, double y) {
        return page.contains(x, y) && !taken.get(cell(y, rows) * columns + cell(x, columns));
    }

    void takeAround(double x, double y, double reach) {
        take(x - reach, y - reach, x + reach, y + reach);
    }

    void take(double left, double top, double right, double bottom) {
        for (int row = cell(top, rows); row <= cell(bottom, rows); row++) {
            taken.set(row * columns + cell(left, columns), row * columns + cell(right, columns) + 1);
        }
    }

    private static int cell(double place, int count) {
        return Math.max(0, Math.min(count - 1, (int) (place / CELL)));
    }
}
