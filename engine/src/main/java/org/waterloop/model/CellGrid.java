package org.waterloop.model;

/**
 * Named cells over the map, to find places by. Sizes are in the map's units.
 *
 * @param origin where the counting of cells begins
 * @param labels a specification that {@link CellLabels} reads; empty for labels such as A1
 */
public record CellGrid(Point origin, double width, double height, String labels, boolean shown) {
    /** Counted from the origin: 1 and up to the east and the north, -1 and down to the west and the south. */
    public record Cell(int column, int row) {
        /** So many cells to the east and the north, across the position 0 that does not exist. */
        public Cell moved(int east, int north) {
            return new Cell(position(steps(column) + east), position(steps(row) + north));
        }
    }

    /** A file can give sizes that make no grid. */
    public boolean hasCells() {
        return width > 0 && height > 0 && Double.isFinite(width + height + origin.x() + origin.y());
    }

    /** A point on an edge is in the cell to its east or north. */
    public Cell cellAt(Point point) {
        return new Cell(
                position(Math.floor((point.x() - origin.x()) / width)),
                position(Math.floor((point.y() - origin.y()) / height)));
    }

    public Point lowerLeft(Cell cell) {
        return new Point(origin.x() + steps(cell.column()) * width, origin.y() + steps(cell.row()) * height);
    }

    public Point upperRight(Cell cell) {
        return lowerLeft(cell.moved(1, 1));
    }

    /** Labels such as A1 stand in for a specification that cannot be read. */
    public CellLabels naming() {
        try {
            return CellLabels.of(labels);
        } catch (ProblemException unreadable) {
            return CellLabels.of("");
        }
    }

    private static int position(double steps) {
        return (int) (steps < 0 ? steps : steps + 1);
    }

    private static double steps(int position) {
        return position < 0 ? position : position - 1.0;
    }
}
