package org.waterloop.figures.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Set;
import org.waterloop.figures.paint.Palette;
import org.waterloop.figures.paint.Tints;
import org.waterloop.model.ElementId;
import org.waterloop.model.Table;

/** Names and values beside nodes and, in italics, beside links. */
record LabelLayer(MapOptions options, Set<ElementId> selected) implements SheetLayer {
    private static final int PLATE_OPACITY = 205;

    @Override
    public void paint(Sheet sheet) {
        Graphics2D graphics = sheet.graphics();
        Palette palette = sheet.content().palette();
        Color plate = Tints.of(palette.ground(), PLATE_OPACITY, palette.ground(), graphics);
        for (LabelPlacer.Label label : LabelPlacer.place(sheet, options, selected)) {
            boolean node = label.table().equals(Table.NODES);
            Rectangle2D box = label.box();
            graphics.setColor(plate);
            graphics.fill(box);
            pointAtElement(sheet, label);
            double baseline = box.getMinY() - 1.5;
            for (String line : label.lines()) {
                baseline += LabelPlacer.LINE;
                (node ? LabelPlacer.OF_NODES : LabelPlacer.OF_LINKS)
                        .write(
                                graphics,
                                node ? palette.ink() : palette.faintInk(),
                                line,
                                box.getMinX() + LabelPlacer.PADDING,
                                baseline);
            }
        }
    }

    /** A short leader, without which a label in a dense district could belong to any of several elements. */
    private static void pointAtElement(Sheet sheet, LabelPlacer.Label label) {
        Rectangle2D box = label.box();
        double x = Math.max(box.getMinX(), Math.min(box.getMaxX(), label.x()));
        double y = Math.max(box.getMinY(), Math.min(box.getMaxY(), label.y()));
        double share = Math.min(1, 5 / Math.hypot(label.x() - x, label.y() - y));
        sheet.quickPen()
                .line(
                        x,
                        y,
                        x + share * (label.x() - x),
                        y + share * (label.y() - y),
                        0.7,
                        sheet.content().palette().faintInk());
    }
}
