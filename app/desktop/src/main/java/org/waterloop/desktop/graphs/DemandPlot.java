package org.waterloop.desktop.graphs;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.desktop.text.TimeOfDay;
import org.waterloop.figures.chart.Axis;
import org.waterloop.figures.chart.Graph;
import org.waterloop.figures.chart.Key;
import org.waterloop.figures.chart.Series;
import org.waterloop.figures.chart.SeriesColours;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.Node;
import org.waterloop.model.Table;
import org.waterloop.model.Times;
import org.waterloop.model.Unit;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Snapshot;

/** What the users at some nodes ask for and what they get, added up. A negative demand is a supply, and does not count. */
final class DemandPlot implements Content.Plot {
    private static final Measure.Result ENTERED = Measures.of(NodeQuantity.DEMAND_ENTERED);

    private final String subject;
    private final List<String> names;
    private final Backdrop backdrop;
    private final double[] hours;
    private final double[] entered;
    private final double[] delivered;

    private record Total(double entered, double delivered) {
        static Total of(Snapshot snapshot, int[] nodes) {
            int[] users = Arrays.stream(nodes)
                    .filter(node -> snapshot.demandEntered(node) > 0)
                    .toArray();
            return new Total(
                    Arrays.stream(users).mapToDouble(snapshot::demandEntered).sum(),
                    Arrays.stream(users).mapToDouble(snapshot::delivered).sum());
        }
    }

    /** Of the whole network if no nodes are chosen. */
    static Content of(Situation now, List<ElementId> chosen) {
        if (now.wholeResults().isEmpty()) {
            return Content.Advice.of("graphs.calculateFirst");
        }
        Results results = now.results().get();
        Elements<Node> nodes = results.model().nodes();
        List<String> names = chosen.stream()
                .filter(element -> element.table().equals(Table.NODES))
                .map(ElementId::name)
                .toList();
        if (!names.stream().allMatch(nodes::has)) {
            return Content.Advice.of("graphs.notCalculated");
        }
        DemandPlot plot = new DemandPlot(now, results, names);
        return Arrays.stream(plot.entered).anyMatch(flow -> flow > 0)
                ? plot
                : Content.Advice.of("graphs.noDemand", plot.subject);
    }

    private DemandPlot(Situation now, Results results, List<String> names) {
        this.names = names;
        subject = names.isEmpty() ? Messages.get("graphs.wholeNetwork") : Figures.names(names);
        hours = TimeOfDay.hours(now.model(), results);
        List<Total> totals = totals(results);
        entered = totals.stream().mapToDouble(Total::entered).toArray();
        delivered = totals.stream().mapToDouble(Total::delivered).toArray();
        backdrop = now.comparison()
                .map(runs -> Backdrop.ofLine(
                        runs,
                        Terms.label(NodeQuantity.DEMAND),
                        totals(runs.reference()).stream()
                                .mapToDouble(Total::delivered)
                                .toArray(),
                        ENTERED.unit(now)))
                .orElse(Backdrop.NONE);
    }

    /** For each period, over those of the nodes that the run has. */
    private List<Total> totals(Results results) {
        Elements<Node> all = results.model().nodes();
        int[] nodes = (names.isEmpty()
                        ? IntStream.range(0, all.size())
                        : names.stream().mapToInt(all::position).filter(node -> node >= 0))
                .toArray();
        return IntStream.range(0, results.periodCount())
                .mapToObj(results::snapshot)
                .map(snapshot -> Total.of(snapshot, nodes))
                .toList();
    }

    @Override
    public List<ElementId> elements() {
        return names.stream().map(ElementId::node).toList();
    }

    @Override
    public String title() {
        return Messages.get("graphs.demand.title", subject);
    }

    @Override
    public Graph draw(Content.Look look) {
        Situation now = look.now();
        Unit unit = ENTERED.unit(now);
        boolean lasting = hours.length > 1 && !TimeOfDay.isSequence(now);
        List<Series> series = new ArrayList<>();
        List<Key.Row> rows = new ArrayList<>();

        for (NodeQuantity quantity : List.of(NodeQuantity.DEMAND_ENTERED, NodeQuantity.DEMAND)) {
            boolean asked = quantity == NodeQuantity.DEMAND_ENTERED;
            double[] flows = Arrays.stream(asked ? entered : delivered)
                    .map(unit::fromModel)
                    .toArray();
            Color colour = SeriesColours.of(asked ? 1 : 0, look.palette());
            // The two are mostly equal, so what was entered lies on top and leaves the other in view.
            Series.Style style = !lasting
                    ? (asked ? Series.Style.RINGS : Series.Style.MARKERS)
                    : asked ? Series.Style.DASHED_STEPS : Series.Style.STEPS;
            series.add(0, new Series(hours, flows, colour, style).about(Terms.label(quantity)));
            rows.add(new Key.Row(
                    colour,
                    style,
                    Terms.label(quantity),
                    Figures.extremes(Arrays.stream(flows), ENTERED.decimals(now))));
        }
        backdrop.draw(
                Terms.label(NodeQuantity.DEMAND),
                lasting ? Series.Style.STEPS : Series.Style.MARKERS,
                ENTERED.decimals(now),
                look.palette(),
                series,
                rows);
        return new Graph(
                Timeline.chart(series, title() + " (" + unit.symbol() + ")", Axis.Kind.FROM_ZERO, look),
                Figures.keyOfExtremes(rows, notes(look)));
    }

    /** Each value holds until the next reporting time, and only the hours in view count. */
    private List<String> notes(Content.Look look) {
        double asked = 0;
        double missed = 0;
        for (int period = 0; period + 1 < hours.length; period++) {
            double seconds = Times.HOUR * look.across().overlap(hours[period], hours[period + 1]);
            asked += seconds * entered[period];
            missed += seconds * (entered[period] - delivered[period]);
        }
        List<String> notes = new ArrayList<>();
        if (asked > 0 && !TimeOfDay.isSequence(look.now())) {
            Unit volume = look.now().units().unit(Dimension.VOLUME);
            notes.add(Messages.get(
                    "graphs.notSupplied",
                    Figures.of(100 * missed / asked, 1),
                    Figures.of(volume.fromModel(missed), 1),
                    Figures.of(volume.fromModel(asked), 1),
                    volume.symbol()));
        }
        int period = look.now().period();
        if (period < hours.length && entered[period] > 0) {
            notes.add(Messages.get(
                    "graphs.notSuppliedAt",
                    TimeOfDay.brief(look.now()),
                    Figures.of(100 * (1 - delivered[period] / entered[period]), 1)));
        }
        return notes;
    }
}
