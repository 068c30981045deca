package org.waterloop.figures.map;

import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Figure;
import org.waterloop.model.ElementId;

/** A map: layers from the bottom up. A page of another size than the viewport's shows more or less around its centre. */
public record MapFigure(MapContent content, Viewport viewport, List<Layer> layers) implements Figure {
    public MapFigure {
        layers = List.copyOf(layers);
    }

    /** The whole map, without its legends. The aspect ratio is that of the options. */
    public static MapFigure compose(MapContent content, Viewport viewport, MapOptions options) {
        return compose(content, viewport, options, Set.of());
    }

    /** The whole map with a selection, which is highlighted and has labels of its own. */
    public static MapFigure compose(
            MapContent content, Viewport viewport, MapOptions options, Set<ElementId> selected) {
        List<Layer> layers = new ArrayList<>();
        if (options.contour()) {
            layers.add(new ContourLayer());
        }
        layers.addAll(networkLayers());
        layers.addAll(List.of(new SelectionLayer(selected), new ScaleBar(Numerals.ofUser())));
        return new MapFigure(content, viewport.stretched(options.aspect()), layers);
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
