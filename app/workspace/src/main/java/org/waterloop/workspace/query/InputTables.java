package org.waterloop.workspace.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Curve;
import org.waterloop.model.Demand;
import org.waterloop.model.Dimension;
import org.waterloop.model.Element;
import org.waterloop.model.Elements;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.NodeGroup;
import org.waterloop.model.Pattern;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.field.Fields;
import org.waterloop.model.field.NodeFields;

/** The tables of a model. Those of elements have a column for each field in the catalogue. */
final class InputTables {
    private static final Map<Table<Curve>, List<Dimension>> AXES = Map.of(
            Table.PUMP_CURVES, List.of(Dimension.FLOW, Dimension.LENGTH),
            Table.HYDRANT_CURVES, List.of(Dimension.FLOW, Dimension.LENGTH),
            Table.LOSS_CURVES, List.of(Dimension.FLOW, Dimension.LENGTH),
            Table.VOLUME_CURVES, List.of(Dimension.LENGTH, Dimension.VOLUME),
            Table.EFFICIENCY_CURVES, List.of(Dimension.FLOW, Dimension.SHARE),
            Table.OPENING_CURVES, List.of(Dimension.SHARE, Dimension.SHARE));

    /** One of the things that an element has several of, counted from 1. */
    private record Part<T>(Table<?> table, String id, int number, T value) {}

    private record CurvePoint(Curve curve, Point point) {}

    private InputTables() {}

    static List<QueryTable> network() {
        return List.of(
                InputTables.<Node>named(Table.NODES)
                        .text("kind", InputTables::kindOf)
                        .with(QueryColumn.number("average_demand", Dimension.FLOW), InputTables::averageDemand)
                        .fields(Fields.ofTable(Table.NODES), node -> node)
                        .ofInput("nodes", Model::nodes),
                InputTables.<Link>named(Table.LINKS)
                        .text("kind", InputTables::kindOf)
                        .fields(Fields.ofTable(Table.LINKS), link -> link)
                        .ofInput("links", Model::links));
    }

    static List<QueryTable> others() {
        return List.of(
                demands(),
                elements(Table.GROUPS, InputTables::groups),
                elements(Table.STATIONS, model -> model.all(Table.STATIONS)),
                elements(Table.ISOLATION_VALVES, Model::isolationValves),
                InputTables.<Double>parts("step")
                        .number("factor", Dimension.NONE, Part::value)
                        .ofInput("patterns", model -> partsOf(model, Pattern.class, Pattern::factors)),
                InputTables.<CurvePoint>parts("point")
                        .withConverted(
                                QueryColumn.number("x", Dimension.NONE),
                                (point, units) -> units.fromModel(
                                        axis(point, 0), point.value().point().x()))
                        .withConverted(
                                QueryColumn.number("y", Dimension.NONE),
                                (point, units) -> units.fromModel(
                                        axis(point, 1), point.value().point().y()))
                        .ofInput(
                                "curves",
                                model -> partsOf(
                                        model,
                                        Curve.class,
                                        curve -> pointsOf(curve).stream()
                                                .map(point -> new CurvePoint(curve, point))
                                                .toList())),
                new ListTable<Part<String>>()
                        .text("id", Part::id)
                        .text("kind", note -> note.table().key())
                        .text("note", Part::value)
                        .ofInput("notes", model -> partsOf(model, Element.class, InputTables::notesOf)));
    }

    private static <T extends Element> ListTable<T> named(Table<T> table) {
        return new ListTable<T>().with(QueryColumn.naming("id", table), Element::id);
    }

    private static <T extends Element> QueryTable elements(Table<T> table, Function<Model, List<T>> rows) {
        return named(table).fields(Fields.ofTable(table), element -> element).ofInput(table.key(), rows);
    }

    private static String kindOf(Element element) {
        return element.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    private static @Nullable Double averageDemand(Node node) {
        return node instanceof Junction junction
                ? junction.demands().stream().mapToDouble(Demand::average).sum()
                : null;
    }

    private static QueryTable demands() {
        return new ListTable<Part<Demand>>()
                .with(QueryColumn.naming("id", Table.NODES), Part::id)
                .whole("category", Part::number)
                .number("average", Dimension.FLOW, demand -> demand.value().average())
                .text("pattern", demand -> demand.value().pattern())
                .text("day_factors", demand -> demand.value().dayFactors())
                .text("leakage", demand -> demand.value().leakage())
                .text("correction", demand -> demand.value().correction())
                .text("growth", demand -> demand.value().growth())
                .text("demand_group", demand -> demand.value().group())
                .ofInput("demands", model -> partsOf(model, Node.class, InputTables::demandsOf));
    }

    private static List<Demand> demandsOf(Node node) {
        return node instanceof Junction junction ? junction.demands() : List.of();
    }

    /** Also those that are only named. */
    private static List<NodeGroup> groups(Model model) {
        Elements<NodeGroup> declared = model.all(Table.GROUPS);
        Stream<NodeGroup> named = model.nodes().stream()
                .flatMap(node -> Stream.concat(
                        Stream.ofNullable(NodeFields.GROUP.read(node)),
                        demandsOf(node).stream().map(Demand::group)))
                .filter(name -> !name.isEmpty() && !declared.has(name))
                .distinct()
                .map(NodeGroup::of);
        return Stream.concat(declared.stream(), named).toList();
    }

    private static <T> ListTable<Part<T>> parts(String counter) {
        return new ListTable<Part<T>>()
                .text("id", Part::id)
                .text("kind", part -> part.table().key())
                .whole(counter, Part::number);
    }

    private static <E extends Element, T> List<Part<T>> partsOf(
            Model model, Class<E> type, Function<E, List<T>> parts) {
        List<Part<T>> all = new ArrayList<>();
        for (Table<?> table : Table.all()) {
            if (type.isAssignableFrom(table.type())) {
                for (Element element : model.all(table)) {
                    int number = 0;
                    for (T value : parts.apply(type.cast(element))) {
                        all.add(new Part<>(table, element.id(), ++number, value));
                    }
                }
            }
        }
        return all;
    }

    private static List<String> notesOf(Element element) {
        String note = element.remarks().note();
        return note.isEmpty() ? List.of() : List.of(note);
    }

    private static Dimension axis(Part<CurvePoint> point, int axis) {
        if (point.value().curve().shape() instanceof Curve.Diameters) {
            return Dimension.LENGTH;
        }
        return AXES.getOrDefault(point.table(), List.of(Dimension.NONE, Dimension.NONE))
                .get(axis);
    }

    /** A parabola is given by its two ends and its middle. */
    private static List<Point> pointsOf(Curve curve) {
        if (curve.shape() instanceof Curve.Formula formula) {
            return formula.pieces().stream()
                    .flatMap(piece -> Stream.of(
                                    piece.fromFlow(), (piece.fromFlow() + piece.toFlow()) / 2, piece.toFlow())
                            .map(flow -> new Point(flow, piece.headAt(flow))))
                    .toList();
        } else if (curve.shape() instanceof Curve.PowerLaw law) {
            return law.points();
        } else if (curve.shape() instanceof Curve.Parabola parabola) {
            return parabola.points();
        } else if (curve.shape() instanceof Curve.Diameters diameters) {
            return diameters.points();
        }
        return curve.shape() instanceof Curve.Storage storage
                ? storage.points()
                : ((Curve.Polyline) curve.shape()).points();
    }
}
