package org.waterloop.figures.map;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.number.RoundNumbers;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.model.Dimension;
import org.waterloop.model.Unit;
import org.waterloop.model.rework.MapScale;

/** A round distance from west to east, in the lower left corner. A schematic drawing gets none. */
record ScaleBar(Numerals numerals) implements SheetLayer {
    private static final double LONGEST = 130;
    private static final double MARGIN = 18;

    @Override
    public void paint(Sheet sheet) {
        Graphics2D graphics = sheet.graphics();
        MapContent content = sheet.content();
        Viewport viewport = sheet.viewport();
        MapScale scale = content.shape().scale();
        // Nodes without coordinates would get a scale for a map that is not there.
        if (scale.agreed()
                && content.shape().unplacedNodes()
                        < Math.max(1, content.shape().model().nodes().size())) {
            Unit unit = content.situation().units().unit(Dimension.LENGTH);
            double perPoint = unit.fromModel(scale.metresPerUnit() / (viewport.scale() * viewport.aspect()));
            double distance = RoundNumbers.stepAtMost(LONGEST * perPoint);
            double y = viewport.height() - MARGIN;
            // The network must not run through the bar, where it would pass for a pipe.
            graphics.setColor(content.palette().ground());
            graphics.fill(new RoundRectangle2D.Double(MARGIN - 6, y - 21, distance / perPoint + 12, 29, 8, 8));
            graphics.setColor(content.palette().faintInk());
            graphics.fill(new Rectangle2D.Double(MARGIN, Math.floor(y), distance / perPoint, 2));
            Lettering.SMALL.writeOver(graphics, content.palette(), text(distance, unit), MARGIN, y - 7);
            sheet.room().take(0, y - 18, MARGIN + distance / perPoint, y + 4);
        }
    }

    private String text(double distance, Unit unit) {
        return unit.equals(Unit.METRE) && distance >= 1000
                ? numerals.exact(distance / 1000) + " km"
                : numerals.exact(distance) + " " + unit.symbol();
    }
}
