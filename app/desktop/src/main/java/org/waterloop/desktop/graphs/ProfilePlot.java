package org.waterloop.desktop.graphs;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.figures.chart.Axis;
import org.waterloop.figures.chart.Graph;
import org.waterloop.figures.chart.Key;
import org.waterloop.figures.chart.Series;
import org.waterloop.figures.chart.SeriesColours;
import org.waterloop.figures.chart.XyChart;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Palette;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Point;
import org.waterloop.model.Unit;
import org.waterloop.model.field.NodeFields;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.simulation.Snapshot;

/** Ground level and head along the shortest route through some nodes. */
final class ProfilePlot implements Content.Plot {
    private static final int MOST_WAYPOINTS = 100;
    private static final Measure.Result HEAD = Measures.of(NodeQuantity.HEAD);

    private final List<String> waypoints;
    private final List<Routes.Stop> stops;
    private final double[] distances;
    private final double[] ground;
    private final double[] lowest;
    private final double[] highest;

    static Content of(Situation now, List<ElementId> chosen) {
        List<String> waypoints = waypoints(now.model(), chosen);
        if (waypoints.size() < 2 || waypoints.size() > MOST_WAYPOINTS) {
            return Content.Advice.of("graphs.selectRoute", MOST_WAYPOINTS);
        }
        Routes routes = new Routes(now.model());
        List<Routes.Stop> stops = new ArrayList<>(List.of(new Routes.Stop(waypoints.get(0), 0, null)));
        for (String goal : waypoints.subList(1, waypoints.size())) {
            Routes.Stop last = stops.get(stops.size() - 1);
            if (!stops.addAll(routes.from(last, goal))) {
                return Content.Advice.of("graphs.noRoute", last.node(), goal);
            }
        }
        return new ProfilePlot(now, waypoints, stops);
    }

    /** With fewer than two nodes, a link stands for its first node: on a map of a whole town, clicks mostly hit pipes. */
    private static List<String> waypoints(Model model, List<ElementId> chosen) {
        List<Element> elements =
                chosen.stream().flatMap(id -> model.find(id).stream()).toList();
        List<String> nodes = elements.stream()
                .filter(Node.class::isInstance)
                .map(Element::id)
                .toList();
        return nodes.size() >= 2
                ? nodes
                : elements.stream()
                        .map(element -> element instanceof Link link
                                ? link.from()
                                : element instanceof Node ? element.id() : "")
                        .filter(model.nodes()::has)
                        .distinct()
                        .toList();
    }

    private ProfilePlot(Situation now, List<String> waypoints, List<Routes.Stop> stops) {
        this.waypoints = waypoints;
        this.stops = stops;
        distances = stops.stream()
                .mapToDouble(stop -> HEAD.unit(now).fromModel(stop.distance()))
                .toArray();
        ground = along(Measures.GROUND_LEVEL, now);
        lowest = along(HEAD, now);
        highest = lowest.clone();
        for (int period = 0; period < now.periodCount(); period++) {
            double[] heads = along(HEAD, now.atPeriod(period));
            for (int index = 0; index < heads.length; index++) {
                double head = heads[index];
                lowest[index] = Double.isNaN(lowest[index]) || head < lowest[index] ? head : lowest[index];
                highest[index] = Double.isNaN(highest[index]) || head > highest[index] ? head : highest[index];
            }
        }
    }

    /** A node may have left the model since the route was found. */
    private double[] along(Measure measure, Situation now) {
        return stops.stream()
                .mapToInt(stop -> now.model().nodes().position(stop.node()))
                .mapToDouble(node -> node < 0 ? Double.NaN : measure.read(now, node))
                .toArray();
    }

    /** NaN at a node that the reference lacks. */
    private double[] headsIn(Snapshot reference, Unit unit) {
        return stops.stream()
                .mapToInt(stop -> reference.model().nodes().position(stop.node()))
                .mapToDouble(node -> node < 0 ? Double.NaN : unit.fromModel(reference.head(node)))
                .toArray();
    }

    @Override
    public List<ElementId> elements() {
        return waypoints.stream().map(ElementId::node).toList();
    }

    List<ElementId> links() {
        return stops.stream()
                .flatMap(stop -> Stream.ofNullable(stop.via()))
                .map(link -> ElementId.link(link.id()))
                .toList();
    }

    @Override
    public String title() {
        return Messages.get("graphs.profile.title", waypoints.get(0), waypoints.get(waypoints.size() - 1));
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and gone when the graph is drawn.
    private record Trace(String name, double[] levels, Color colour, Series.Style style) {}

    @Override
    public Graph draw(Content.Look look) {
        Situation now = look.now();
        Palette palette = look.palette();
        List<Trace> traces = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        now.comparison()
                .ifPresent(runs -> runs.referenceAt(now.period())
                        .ifPresentOrElse(
                                reference -> traces.add(new Trace(
                                        Messages.get(
                                                "graphs.inReference",
                                                Terms.label(NodeQuantity.HEAD),
                                                runs.referenceName()),
                                        headsIn(reference, HEAD.unit(now)),
                                        palette.noValue(),
                                        Series.Style.LINE)),
                                () -> notes.add(Messages.get("comparison.notThen", TimeOfDay.brief(now)))));
        if (now.wholeResults().isPresent()) {
            traces.add(new Trace(
                    Messages.get("graphs.profile.head", TimeOfDay.brief(now)),
                    along(HEAD, now),
                    palette.accent(),
                    Series.Style.LINE));
        }
        if (now.periodCount() > 1) {
            traces.add(new Trace(
                    Messages.get("graphs.profile.highest"),
                    highest,
                    SeriesColours.of(2, palette),
                    Series.Style.DASHED));
            traces.add(new Trace(
                    Messages.get("graphs.profile.lowest"), lowest, SeriesColours.of(1, palette), Series.Style.DASHED));
        }
        traces.add(new Trace(Terms.label(NodeFields.ELEVATION), ground, palette.faintInk(), Series.Style.AREA));
        String unit = HEAD.unit(now).symbol();
        XyChart chart = new XyChart(
                traces.stream()
                        .map(trace -> new Series(distances, trace.levels(), trace.colour(), trace.style())
                                .about(trace.name()))
                        .toList(),
                new Axis(Messages.get("graphs.profile.distance", unit), Axis.Kind.TIGHT, look.across()),
                new Axis(Messages.get("graphs.profile.level", unit), Axis.Kind.NUMBERS, look.up()),
                Numerals.ofUser(),
                palette);
        List<Key.Row> rows = traces.stream()
                .map(trace -> new Key.Row(
                        trace.colour(),
                        trace.style(),
                        trace.name(),
                        Figures.extremes(Arrays.stream(trace.levels()), HEAD.decimals(now))))
                .toList();
        notes.add(Messages.get("graphs.profile.length", title(), Figures.of(distances[distances.length - 1], 0), unit));
        if (now.wholeResults().isEmpty()) {
            notes.add(Messages.get("graphs.profile.calculate"));
        }
        return new Graph(List.of(chart), Figures.keyOfExtremes(rows, notes), marks());
    }

    /** The chosen nodes come first, so that their names get the room. */
    private List<Graph.Mark> marks() {
        return IntStream.range(0, stops.size())
                .mapToObj(index -> new Graph.Mark(stops.get(index).node(), new Point(distances[index], ground[index])))
                .sorted(Comparator.comparing(mark -> !waypoints.contains(mark.name())))
                .toList();
    }
}
