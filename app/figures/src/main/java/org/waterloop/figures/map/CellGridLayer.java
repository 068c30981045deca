package org.waterloop.figures.map;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.model.CellGrid;
import org.waterloop.model.CellLabels;

/** The lines of the cell grid, and a label in the upper left corner of each cell that has room for it. */
final class CellGridLayer implements SheetLayer {
    /** In points: smaller cells would only grey the map. */
    private static final double SMALLEST_CELL = 10;

    private static final double SMALLEST_LABELLED_CELL = 32;
    private static final double INSET = 4;
    private static final double LINE = 13;

    @Override
    public void paint(Sheet sheet) {
        shown(sheet, SMALLEST_CELL).ifPresent(grid -> {
            Viewport viewport = sheet.viewport();
            Color colour = sheet.content().palette().noValue();
            CellGrid.Cell first = grid.cellAt(viewport.toMap(0, 0));
            for (int column = 0; column <= columns(grid, viewport); column++) {
                double x = viewport.x(grid.lowerLeft(first.moved(column, 0)));
                sheet.quickPen().line(x, 0, x, viewport.height(), 0.7, colour);
            }
            for (int row = 0; row <= rows(grid, viewport); row++) {
                double y = viewport.y(grid.lowerLeft(first.moved(0, -row)));
                sheet.quickPen().line(0, y, viewport.width(), y, 0.7, colour);
            }
        });
    }

    SheetLayer labels() {
        return sheet -> shown(sheet, SMALLEST_LABELLED_CELL).ifPresent(grid -> {
            CellLabels naming = grid.naming();
            CellGrid.Cell first = grid.cellAt(sheet.viewport().toMap(0, 0));
            for (int column = 0; column <= columns(grid, sheet.viewport()); column++) {
                for (int row = 0; row <= rows(grid, sheet.viewport()); row++) {
                    CellGrid.Cell cell = first.moved(column, -row);
                    naming.label(cell).ifPresent(label -> write(sheet, grid, cell, label));
                }
            }
        });
    }

    /** The corner is that of the part in view. The label slides to the right, past symbols that are in its way. */
    private static void write(Sheet sheet, CellGrid grid, CellGrid.Cell cell, String label) {
        Viewport viewport = sheet.viewport();
        Rectangle2D box = new Rectangle2D.Double(
                Math.max(0, viewport.x(grid.lowerLeft(cell))) + INSET,
                Math.max(0, viewport.y(grid.upperRight(cell))) + INSET,
                Lettering.SMALL.width(label),
                LINE);
        while (box.getMaxX() < Math.min(viewport.width(), viewport.x(grid.upperRight(cell)))
                && box.getMaxY() < viewport.y(grid.lowerLeft(cell))
                && !sheet.tag(label, box, 0)) {
            box.setRect(box.getX() + LINE, box.getY(), box.getWidth(), LINE);
        }
    }

    private static Optional<CellGrid> shown(Sheet sheet, double smallest) {
        Viewport viewport = sheet.viewport();
        return Optional.ofNullable(sheet.content().shape().model().drawing().grid())
                .filter(grid -> grid.shown() && grid.hasCells())
                .filter(grid ->
                        Math.min(grid.width() * viewport.aspect(), grid.height()) * viewport.scale() >= smallest);
    }

    private static int columns(CellGrid grid, Viewport viewport) {
        return (int) (viewport.extent(0).width() / grid.width()) + 1;
    }

    private static int rows(CellGrid grid, Viewport viewport) {
        return (int) (viewport.extent(0).height() / grid.height()) + 1;
    }
}
