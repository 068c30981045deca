package org.waterloop.figures.map;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.measure.RunPair;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Table;

/** On a difference map, what only the reference has: dashes for its links and rings for its nodes. */
final class GoneLayer implements Layer {
    private static final double RADIUS = 4;
    /** Dashing a line that runs far off the page would take without end. */
    private static final double LONGEST_DASHED = 1e5;

    @Override
    public void paint(Graphics2D graphics, MapContent content, Viewport viewport) {
        RunPair comparison = content.situation().differences().orElse(null);
        if (comparison == null) {
            return;
        }
        Model model = comparison.reference().model();
        graphics.setColor(content.palette().ink());
        Stroke dashes = new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);
        comparison.gone(Table.LINKS).mapToObj(model.links()::get).forEach(link -> {
            Point from = model.nodes().get(link.from()).position();
            Point to = model.nodes().get(link.to()).position();
            if (from != null && to != null) {
                List<Point> points = new ArrayList<>(link.route().vertices());
                points.add(0, from);
                points.add(to);
                Shape line = Shapes.line(points, viewport);
                Rectangle2D box = line.getBounds2D();
                graphics.setStroke(box.getWidth() + box.getHeight() < LONGEST_DASHED ? dashes : Shapes.roundPen(1));
                graphics.draw(line);
            }
        });
        graphics.setStroke(Shapes.roundPen(1.5));
        comparison
                .gone(Table.NODES)
                .mapToObj(node -> model.nodes().get(node).position())
                .filter(Objects::nonNull)
                .forEach(place -> graphics.draw(new Ellipse2D.Double(
                        viewport.x(place) - RADIUS, viewport.y(place) - RADIUS, 2 * RADIUS, 2 * RADIUS)));
    }
}
