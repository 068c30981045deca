package org.waterloop.figures.paper;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waterloop.figures.background.Underlay;
import org.waterloop.figures.colouring.Colouring;
import org.waterloop.figures.colouring.Legends;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.geometry.Viewport;
import org.waterloop.figures.isoline.Isolines;
import org.waterloop.figures.legend.Legend;
import org.waterloop.figures.legend.LegendLine;
import org.waterloop.figures.map.LabelText;
import org.waterloop.figures.map.MapContent;
import org.waterloop.figures.map.MapFigure;
import org.waterloop.figures.map.MapOptions;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.measure.Wording;
import org.waterloop.figures.paint.Figure;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.paint.Palette;
import org.waterloop.figures.paint.Wrapping;
import org.waterloop.model.ElementId;
import org.waterloop.model.Options;
import org.waterloop.model.Table;

/**
 * A map in a frame. Paper cannot be panned, so the legends stand beside or below it, where they hide nothing.
 *
 * @param zoom the part of the map that must be in the frame; empty for the whole network
 */
public record MapPlate(
        MapContent content, MapOptions options, Set<ElementId> selected, Optional<Extent> zoom, Wording wording)
        implements Figure {
    private static final double GAP = 10;
    private static final double LINE = 16;

    /** Room for the symbols and names at the edge, and for the scale bar. */
    private static final double MARGIN = 40;

    /** Legends shrink before they take more than this share of the plate. */
    private static final double LARGEST_SHARE = 0.35;

    public MapPlate {
        selected = Set.copyOf(selected);
        // The tint of the window would cost ink, and show as a grey box in a report.
        if (options.background() != MapOptions.Background.GREY) {
            options = options.with(draft -> draft.background = MapOptions.Background.WHITE);
        }
    }

    public static MapPlate of(
            Situation situation,
            NetworkShape shape,
            Colouring colouring,
            MapOptions options,
            Set<ElementId> selected,
            Optional<Extent> zoom,
            Wording wording) {
        return new MapPlate(
                new MapContent(situation, shape, colouring, Palette.LIGHT), options, selected, zoom, wording);
    }

    /** With the project's background files. */
    public MapPlate over(Underlay underlay) {
        return new MapPlate(content.over(underlay), options, selected, zoom, wording);
    }

    /** The first line of the model's title, if it has one. */
    public String title(String otherwise) {
        return content.situation()
                .model()
                .options()
                .get(Options.TITLE)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .findFirst()
                .orElse(otherwise);
    }

    public NetworkShape shape() {
        return content.shape();
    }

    @Override
    public void paint(Graphics2D graphics, double width, double fullHeight) {
        Isolines isolines = MapFigure.isolines(content, options);
        List<String> key = Wrapping.lines(Lettering.SMALL, key(isolines), width);
        double height = fullHeight - (key.get(0).isEmpty() ? 0 : LINE * key.size() + 4);
        for (int line = 0; line < key.size(); line++) {
            Lettering.SMALL.write(graphics, Palette.LIGHT.ink(), key.get(line), 0, height + LINE * (line + 1));
        }
        List<Legend> legends = List.copyOf(
                Legends.of(content.colouring(), content.situation(), Palette.LIGHT, wording, options.widthByDiameter())
                        .values());
        boolean beside = width > height && !leavesRoomBelow(legends, width, height);
        double taken = legends.isEmpty()
                ? 0
                : GAP
                        + (beside
                                ? paintBeside(legends, graphics, width, height)
                                : paintBelow(legends, graphics, width, height));
        Rectangle2D frame =
                new Rectangle2D.Double(0.5, 0.5, width - (beside ? taken : 0) - 1, height - (beside ? 0 : taken) - 1);
        Titled.place(MapFigure.compose(content, viewport(frame), options, selected, isolines), graphics, frame);
        graphics.setColor(Palette.LIGHT.noValue());
        graphics.setStroke(new BasicStroke(1));
        graphics.draw(frame);
    }

    /** A network much wider than the plate would only be made smaller by legends beside it. */
    private boolean leavesRoomBelow(List<Legend> legends, double width, double height) {
        double left = height - GAP - heightBelow(legends, width);
        return zoom.or(shape()::extent)
                .filter(shown -> shown.width() * options.aspect() * left > shown.height() * width)
                .isPresent();
    }

    /** Says what the labels and the isolines stand for. */
    private String key(Isolines isolines) {
        return Stream.of(
                        part(
                                "Labels at nodes: {0}",
                                Table.NODES,
                                options.nodeLabels(),
                                selected.isEmpty() ? List.of() : options.selectedNodeLabels()),
                        part(
                                "Labels at pipes: {0}",
                                Table.LINKS,
                                options.linkLabels(),
                                selected.isEmpty() ? List.of() : options.selectedLinkLabels()),
                        options.isolineMeasure(content.situation())
                                .filter(measure -> !isolines.lines().isEmpty())
                                .map(measure -> wording.of(
                                        "Isolines: {0}, every {1}",
                                        wording.label(measure, content.situation()),
                                        isolines.text(isolines.interval())))
                                .orElse(""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("  ·  "));
    }

    private String part(String template, Table<?> table, List<String> keys, List<String> moreKeys) {
        Situation situation = content.situation();
        List<String> all = Stream.concat(keys.stream(), moreKeys.stream()).toList();
        String measures = LabelText.measures(table, all, situation).stream()
                .map(measure -> wording.heading(measure, situation))
                .collect(Collectors.joining(", "));
        return measures.isEmpty() ? "" : wording.of(template, measures);
    }

    private Viewport viewport(Rectangle2D frame) {
        Extent shown = zoom.or(shape()::extent).orElse(new Extent(0, 0, 1, 1));
        double margin = zoom.isPresent() ? 0 : MARGIN;
        return Viewport.fitting(shown, frame.getWidth(), frame.getHeight(), margin, options.aspect());
    }

    /** In a column at the right; gives its width. */
    private static double paintBeside(List<Legend> legends, Graphics2D graphics, double width, double height) {
        double thickness = legends.stream().mapToDouble(Legend::width).max().orElseThrow();
        double length =
                legends.stream().mapToDouble(legend -> legend.height() + GAP).sum() - GAP;
        double scale = Math.min(1, Math.min(height / length, LARGEST_SHARE * width / thickness));
        Graphics2D strip = (Graphics2D) graphics.create();
        try {
            strip.translate(width - thickness * scale, 0);
            strip.scale(scale, scale);
            for (Legend legend : legends) {
                legend.paint(strip, thickness, legend.height());
                strip.translate(0, legend.height() + GAP);
            }
        } finally {
            strip.dispose();
        }
        return thickness * scale;
    }

    /** As lines at the bottom, since a card there would leave the rest of its row empty; gives their height. */
    private static double paintBelow(List<Legend> legends, Graphics2D graphics, double width, double height) {
        double scale = Math.min(1, LARGEST_SHARE * height / heightBelow(legends, width));
        double taken = heightBelow(legends, width / scale) * scale;
        Graphics2D strip = (Graphics2D) graphics.create();
        try {
            strip.translate(0, height - taken);
            strip.scale(scale, scale);
            for (Legend legend : legends) {
                LegendLine line = new LegendLine(legend, width / scale);
                line.paint(strip);
                strip.translate(0, line.height());
            }
        } finally {
            strip.dispose();
        }
        return taken;
    }

    private static double heightBelow(List<Legend> legends, double width) {
        return legends.stream()
                .mapToDouble(legend -> new LegendLine(legend, width).height())
                .sum();
    }
}
