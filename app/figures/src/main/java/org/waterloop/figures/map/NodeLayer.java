package org.waterloop.figures.map;

import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.model.Elements;
import org.waterloop.model.Node;
import org.waterloop.model.Point;
import org.waterloop.model.Table;

/** Junctions as dots that grow with the room they have, and a cross for each one that is cut off. */
record NodeLayer(MapOptions.NodeSize size) implements SheetLayer {
    /** Points between neighbours below which dots would only blur pipes that have the same colour. */
    private static final double ROOM_FOR_DOTS = 26;

    @Override
    public void paint(Sheet sheet) {
        MapContent content = sheet.content();
        Viewport viewport = sheet.viewport();
        QuickPen pen = sheet.quickPen();
        double fitting = Math.min(4, 0.6 + Math.sqrt(sheet.spacing()) / 2.6);
        double radius = switch (size) {
            case AUTOMATIC -> content.colouring().needsDots() || sheet.spacing() >= ROOM_FOR_DOTS ? fitting : 0;
            case NONE -> 0;
            case SMALL -> 0.75 * fitting;
            case LARGE -> 1.5 * fitting;
        };
        double arm = Math.max(2, fitting);
        Extent page = viewport.extent(10);
        Elements<Node> nodes = content.shape().model().nodes();
        for (int node = 0; node < nodes.size(); node++) {
            boolean cutOff = content.situation().isCutOff(node);
            boolean marked = content.colouring().marks(content.situation(), node);
            Point position = cutOff || marked || radius > 0 ? nodes.get(node).position() : null;
            if (position == null || !page.contains(position)) {
                continue;
            }
            double x = viewport.x(position);
            double y = viewport.y(position);
            if (cutOff) {
                pen.line(
                        x - arm,
                        y - arm,
                        x + arm,
                        y + arm,
                        arm / 2.2,
                        content.palette().ink());
                pen.line(
                        x - arm,
                        y + arm,
                        x + arm,
                        y - arm,
                        arm / 2.2,
                        content.palette().ink());
            } else if (marked) {
                double usual = 2 * Math.max(2.5, Math.max(radius, fitting));
                double width = content.colouring().width(Table.NODES, content.situation(), node, usual);
                pen.dot(x, y, width / 2, content.nodeColour(node));
            } else {
                pen.dot(x, y, radius, content.nodeColour(node));
            }
        }
    }
}
