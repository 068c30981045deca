package org.waterloop.figures.export;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.waterloop.figures.geometry.Course;
import org.waterloop.figures.geometry.Extent;
import org.waterloop.figures.geometry.NetworkShape;
import org.waterloop.figures.geometry.ValvePlace;
import org.waterloop.model.Drawing;
import org.waterloop.model.Element;
import org.waterloop.model.Hydrant;
import org.waterloop.model.IsolationValve;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Pump;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Tank;

/** The whole network in its own coordinates, as DXF of release 12, which every CAD and GIS program reads. */
final class Dxf {
    private static final int LONGEST_TEXT = 250;

    /** With its number in the AutoCAD colour index; each shows on black and on white. */
    private enum Layer {
        JUNCTIONS(7),
        FIXED_HEADS(4),
        TANKS(4),
        PIPES(150),
        PUMPS(3),
        VALVES(6),
        HYDRANTS(1),
        ISOLATION_VALVES(30),
        NODE_NAMES(7),
        LINK_NAMES(150),
        ISOLATION_VALVE_NAMES(30),
        CONTOURS(8),
        LABELS(7);

        private final int colour;

        Layer(int colour) {
            this.colour = colour;
        }

        static Layer of(Element element) {
            if (element instanceof Junction) {
                return JUNCTIONS;
            } else if (element instanceof Reservoir) {
                return FIXED_HEADS;
            } else if (element instanceof Tank) {
                return TANKS;
            } else if (element instanceof Pipe) {
                return PIPES;
            } else if (element instanceof Pump) {
                return PUMPS;
            }
            return element instanceof Hydrant ? HYDRANTS : VALVES;
        }
    }

    private final NetworkShape shape;
    private final Writer out;
    private final double letterHeight;

    private Dxf(NetworkShape shape, Writer out) {
        this.shape = shape;
        this.out = out;
        double fitting = shape.typicalLength() / 20;
        letterHeight = fitting > 0 && Double.isFinite(fitting) ? fitting : 1;
    }

    static void write(NetworkShape shape, Writer out) throws IOException {
        Dxf file = new Dxf(shape, out);
        file.header();
        file.tables();
        file.entities();
        file.pairs(0, "EOF");
    }

    private void header() throws IOException {
        Extent extent = shape.extent().orElse(new Extent(0, 0, 0, 0));
        pairs(0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009");
        pairs(9, "$EXTMIN", 10, extent.west(), 20, extent.south(), 30, 0.0);
        pairs(9, "$EXTMAX", 10, extent.east(), 20, extent.north(), 30, 0.0);
        // A point shows as a small circle.
        pairs(9, "$PDMODE", 70, 32, 9, "$PDSIZE", 40, letterHeight / 2, 0, "ENDSEC");
    }

    private void tables() throws IOException {
        pairs(0, "SECTION", 2, "TABLES", 0, "TABLE", 2, "LTYPE", 70, 1);
        pairs(0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "Solid", 72, 65, 73, 0, 40, 0.0, 0, "ENDTAB");
        pairs(0, "TABLE", 2, "LAYER", 70, Layer.values().length);
        for (Layer layer : Layer.values()) {
            pairs(0, "LAYER", 2, layer, 70, 0, 62, layer.colour, 6, "CONTINUOUS");
        }
        pairs(0, "ENDTAB", 0, "ENDSEC");
    }

    private void entities() throws IOException {
        Model model = shape.model();
        pairs(0, "SECTION", 2, "ENTITIES");
        for (List<Point> line : model.drawing().lines()) {
            line(Layer.CONTOURS, line);
        }
        for (int link = 0; link < model.links().size(); link++) {
            Course course = shape.course(link);
            if (course != null) {
                Element element = model.links().get(link);
                line(Layer.of(element), course.points());
                text(Layer.LINK_NAMES, course.middle().point(), element.id());
            }
        }
        for (int node = 0; node < model.nodes().size(); node++) {
            Point position = shape.position(node);
            if (position != null) {
                Element element = model.nodes().get(node);
                entity("POINT", Layer.of(element), position);
                text(Layer.NODE_NAMES, position, element.id());
            }
        }
        for (IsolationValve valve : model.isolationValves()) {
            Optional<ValvePlace> place = ValvePlace.of(valve.seat(), shape, 4 * letterHeight);
            if (place.isPresent() && isKnown(place.get().point())) {
                entity("POINT", Layer.ISOLATION_VALVES, place.get().point());
                text(Layer.ISOLATION_VALVE_NAMES, place.get().point(), valve.id());
            }
        }
        for (Drawing.Label label : model.drawing().labels()) {
            text(Layer.LABELS, label.position(), label.text());
        }
        pairs(0, "ENDSEC");
    }

    private void line(Layer layer, List<Point> points) throws IOException {
        List<Point> known = points.stream().filter(Dxf::isKnown).toList();
        if (known.size() > 1) {
            entity("POLYLINE", layer, new Point(0, 0));
            pairs(66, 1);
            for (Point point : known) {
                entity("VERTEX", layer, point);
            }
            pairs(0, "SEQEND", 8, layer);
        }
    }

    private void text(Layer layer, Point place, String text) throws IOException {
        if (isKnown(place)) {
            entity("TEXT", layer, place);
            pairs(40, letterHeight, 1, escaped(text));
        }
    }

    private static boolean isKnown(Point point) {
        return Double.isFinite(point.x() + point.y());
    }

    private void entity(String kind, Layer layer, Point place) throws IOException {
        pairs(0, kind, 8, layer, 10, place.x(), 20, place.y(), 30, 0.0);
    }

    /** One line of ASCII, in which nothing reads as one of the codes that start with \, ^ or %%. */
    private static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int index = 0; index < text.length() && escaped.length() < LONGEST_TEXT - 7; index++) {
            char character = text.charAt(index);
            if (Character.isISOControl(character)) {
                escaped.append(' ');
            } else if (character == '%' && text.contains("%%")) {
                escaped.append("%%%");
            } else if (character == '^') {
                escaped.append("^ ");
            } else if (character > '~' || character == '\\') {
                escaped.append(String.format(Locale.ROOT, "\\U+%04X", (int) character));
            } else {
                escaped.append(character);
            }
        }
        return escaped.toString();
    }

    /** Group codes and their values in turn, each on a line. */
    private void pairs(Object... items) throws IOException {
        for (Object item : items) {
            out.write(item instanceof Double number ? BigDecimal.valueOf(number).toPlainString() : item.toString());
            out.write("\r\n");
        }
    }
}
