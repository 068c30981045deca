package org.waterloop.formats.gis;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.Attribute;
import org.waterloop.model.Demand;
import org.waterloop.model.Dimension;
import org.waterloop.model.Element;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Units;
import org.waterloop.model.field.ElementKind;
import org.waterloop.model.field.Field;
import org.waterloop.model.field.Fields;
import org.waterloop.model.rework.Line;
import org.waterloop.model.rework.Rounding;
import org.waterloop.simulation.LinkQuantity;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.simulation.Quantity;
import org.waterloop.simulation.Snapshot;

/** Writes the nodes and links of a model as GeoJSON, with their input and any results, each number with its unit in its name. */
public final class GeoJsonWriter {
    /** About a millimetre. */
    private static final int DECIMALS_OF_DEGREES = 8;

    private static final MathContext RESULT_DIGITS = new MathContext(7);

    private final Model model;
    private final @Nullable Snapshot results;
    private final @Nullable UnaryOperator<Point> toDegrees;
    private final Units units;
    private final Map<Dimension, String> suffixes = new EnumMap<>(Dimension.class);

    /** Without a system, the coordinates are written as they are. Results are matched to the model by name. */
    public GeoJsonWriter(Model model, @Nullable Snapshot results, @Nullable CoordinateSystem system) {
        this.model = model;
        this.results = results;
        this.toDegrees = system == null ? null : system.to(CoordinateSystem.wgs84());
        this.units = Units.of(model.options());
        for (Dimension dimension : Dimension.values()) {
            String symbol = Normalizer.normalize(
                    units.unit(dimension).symbol().replace("%", "pct").replace('µ', 'u'), Normalizer.Form.NFKD);
            suffixes.put(
                    dimension,
                    symbol.isEmpty()
                            ? ""
                            : "_" + symbol.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_"));
        }
        if (model.nodes().stream().allMatch(node -> node.position() == null)) {
            throw new ProblemException(Problem.error("no node has coordinates, so there is no map"));
        }
    }

    /** The nodes and links that are written without a geometry. */
    public long unplaced() {
        return model.nodes().stream().filter(node -> node.position() == null).count()
                + model.links().stream()
                        .filter(link -> Line.of(link.route(), model).isEmpty())
                        .count();
    }

    /** One feature on each line. In the older standard, a null crs says that no system may be assumed. */
    public void write(Writer out) throws IOException {
        out.write("{\"type\":\"FeatureCollection\"," + (toDegrees == null ? "\"crs\":null," : "") + "\"features\":[");
        String separator = "\n";
        for (Node node : model.nodes()) {
            out.write(separator);
            feature(node, Stream.ofNullable(node.position()).toList(), new JsonWriter(out));
            separator = ",\n";
        }
        for (Link link : model.links()) {
            out.write(separator);
            feature(link, Line.of(link.route(), model).map(Line::points).orElse(List.of()), new JsonWriter(out));
        }
        out.write("\n]}\n");
    }

    private void feature(Element element, List<Point> points, JsonWriter json) throws IOException {
        json.beginObject().name("type").value("Feature").name("properties").beginObject();
        json.name("name")
                .value(element.id())
                .name("kind")
                .value(ElementKind.of(element).name().toLowerCase(Locale.ROOT));
        for (Field<?> field : Fields.of(element)) {
            Object value = field.read(element);
            if (value instanceof Double number) {
                number(field, number, MathContext.DECIMAL64, json);
            } else if (value instanceof Boolean flag) {
                json.name(field.key()).value(flag);
            } else if (value instanceof Enum<?> choice) {
                json.name(field.key()).value(choice.name().toLowerCase(Locale.ROOT));
            } else if (value instanceof String text && !text.isEmpty()) {
                json.name(field.key()).value(text);
            }
        }
        if (element instanceof Junction junction) {
            double demand =
                    junction.demands().stream().mapToDouble(Demand::average).sum();
            number("base_demand", Dimension.FLOW, demand, MathContext.DECIMAL64, json);
        }
        if (results != null) {
            results(element, results, json);
        }
        json.endObject().name("geometry");
        geometry(points, json);
        json.endObject();
    }

    private void results(Element element, Snapshot snapshot, JsonWriter json) throws IOException {
        boolean isNode = element instanceof Node;
        int position = (isNode ? snapshot.model().nodes() : snapshot.model().links()).position(element.id());
        if (position < 0) {
            return;
        }
        json.name("time_s").value(snapshot.time().toSeconds());
        boolean hasQuality = snapshot.model().options().get(Options.QUALITY) != QualityKind.NONE;
        for (Quantity quantity : isNode ? NodeQuantity.values() : LinkQuantity.values()) {
            if (hasQuality
                    || (quantity.dimension() != Dimension.QUALITY && quantity.dimension() != Dimension.QUALITY_RATE)) {
                number(quantity, quantity.read(snapshot, position), RESULT_DIGITS, json);
            }
        }
        if (isNode) {
            json.name("cut_off").value(snapshot.isCutOff(position));
        } else {
            json.name("state").value(snapshot.state(position).name().toLowerCase(Locale.ROOT));
        }
    }

    private void number(Attribute attribute, double value, MathContext digits, JsonWriter json) throws IOException {
        number(attribute.key(), attribute.dimension(), value, digits, json);
    }

    /** Always with a decimal point, so that a GIS gives the column one type whatever the values. */
    private void number(String key, Dimension dimension, double value, MathContext digits, JsonWriter json)
            throws IOException {
        double shown = units.fromModel(dimension, value);
        if (Double.isFinite(shown)) {
            json.name(key + suffixes.get(dimension))
                    .value(BigDecimal.valueOf(shown).round(digits).doubleValue());
        }
    }

    private void geometry(List<Point> points, JsonWriter json) throws IOException {
        if (points.isEmpty()) {
            json.nullValue();
            return;
        }
        json.beginObject()
                .name("type")
                .value(points.size() == 1 ? "Point" : "LineString")
                .name("coordinates");
        String positions = points.stream().map(this::position).collect(Collectors.joining(","));
        json.jsonValue(points.size() == 1 ? positions : "[" + positions + "]").endObject();
    }

    private String position(Point point) {
        Point place = toDegrees == null
                ? point
                : Rounding.of(toDegrees.apply(point), 1.5 * Math.pow(10, -DECIMALS_OF_DEGREES));
        return "[" + Numbers.format(place.x()) + "," + Numbers.format(place.y()) + "]";
    }
}
