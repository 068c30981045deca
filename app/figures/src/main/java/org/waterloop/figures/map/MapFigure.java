package org.waterloop.figures.map;

import java.awt.Graphics2D;
import java.util.List;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.paint.Figure;

/** A map: layers from the bottom up. A page of another size than the viewport's shows more or less around its centre. */
public record MapFigure(MapContent content, Viewport viewport, List<Layer> layers) implements Figure {
    public MapFigure {
        layers = List.copyOf(layers);
    }

    /** The layers of the network itself. */
    public static List<Layer> networkLayers() {
        return List.of(new LinkLayer(), new NodeLayer(), new SymbolLayer());
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height) {
        graphics.setColor(content.palette().ground());
        graphics.fillRect(0, 0, (int) Math.ceil(width), (int) Math.ceil(height));
        Viewport page = viewport.resized(width, height);
        for (Layer layer : layers) {
            layer.paint(graphics, content, page);
        }
    }
}
