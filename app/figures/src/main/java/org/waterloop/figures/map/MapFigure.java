package org.waterloop.figures.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.isoline.Isolines;
import org.waterloop.figures.isoline.Mesh;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Figure;
import org.waterloop.model.ElementId;

/** A map: layers from the bottom up. A page of another size than the viewport's shows more or less around its centre. */
public record MapFigure(MapContent content, Viewport viewport, List<Layer> layers) implements Figure {
    public MapFigure {
        layers = List.copyOf(layers);
    }

    /** The whole map, without its legends. The aspect ratio is that of the options. */
    static MapFigure compose(MapContent content, Viewport viewport, MapOptions options) {
        return compose(content, viewport, options, Set.of());
    }

    /** With a selection, which is highlighted and has labels of its own. Traces the isolines, which takes a while. */
    static MapFigure compose(MapContent content, Viewport viewport, MapOptions options, Set<ElementId> selected) {
        return compose(content, viewport, options, selected, isolines(content, options));
    }

    /** Traces those that the options ask for. */
    public static Isolines isolines(MapContent content, MapOptions options) {
        return options.isolineMeasure(content.situation())
                .map(measure -> Isolines.trace(
                        Mesh.of(content.shape().model()),
                        measure,
                        content.situation(),
                        options.isolineInterval(),
                        options.majorIsolines()))
                .orElse(Isolines.NONE);
    }

    /** With isolines that have been traced already. */
    public static MapFigure compose(
            MapContent content, Viewport viewport, MapOptions options, Set<ElementId> selected, Isolines isolines) {
        IsolineLayer isolineLayer = new IsolineLayer(isolines);
        BackgroundLayer backgrounds = new BackgroundLayer();
        CellGridLayer grid = new CellGridLayer();
        List<Layer> layers = List.of(
                backgrounds,
                grid,
                options.contour() ? new ContourLayer() : Layer.NONE,
                isolineLayer,
                new AdditionLayer(),
                new LinkLayer(options),
                new GoneLayer(),
                new NodeLayer(options.nodeSize()),
                new SelectionLayer(selected, options.highlight()),
                options.arrows() ? new ArrowLayer() : Layer.NONE,
                new ScaleBar(Numerals.ofUser()),
                options.symbols() ? new SymbolLayer(options, selected) : Layer.NONE,
                new IsolationValveLayer(options),
                new LabelLayer(options, selected),
                isolineLayer.values(),
                grid.labels(),
                backgrounds.captions());
        return new MapFigure(
                content.withPalette(options.palette(content.palette())), viewport.stretched(options.aspect()), layers);
    }

    /** Just the links, in thin lines, for a small picture of the whole network. */
    public static MapFigure overview(MapContent content, Viewport viewport) {
        MapOptions thin = MapOptions.STANDARD.with(draft -> draft.thickness = MapOptions.Thickness.THIN);
        return new MapFigure(content, viewport, List.of(new LinkLayer(thin, 1.5)));
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height) {
        paint(graphics, width, height, null);
    }

    @Override
    public void paintInto(BufferedImage image, double scale) {
        Raster raster = Raster.of(image, scale);
        Figure withPixels = (graphics, width, height) -> paint(graphics, width, height, raster);
        withPixels.paintInto(image, scale);
    }

    private void paint(Graphics2D graphics, double width, double height, @Nullable Raster raster) {
        Sheet sheet = new Sheet(graphics, content, viewport.resized(width, height), raster);
        Color ground = sheet.content().palette().ground();
        if (raster == null) {
            graphics.setColor(ground);
            graphics.fillRect(0, 0, (int) Math.ceil(width), (int) Math.ceil(height));
        } else {
            raster.fill(ground);
        }
        for (Layer layer : layers) {
            if (layer instanceof SheetLayer sharing) {
                sharing.paint(sheet);
            } else {
                layer.paint(graphics, sheet.content(), sheet.viewport());
            }
        }
    }
}
