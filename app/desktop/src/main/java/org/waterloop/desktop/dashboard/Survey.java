package org.waterloop.desktop.dashboard;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.waterloop.model.ElementId;
import org.waterloop.model.Elements;
import org.waterloop.model.Node;
import org.waterloop.model.Tank;
import org.waterloop.simulation.LinkQuantity;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Snapshot;

/** What the reporting times of a run show: its extremes, its shortages and its trends. */
public final class Survey {
    /** A node that misses less than this share of its demand is not short of water. */
    private static final double ROUNDING = 1e-4;

    private static final int MOST_POINTS = 100;

    private final Results results;
    private final BitSet users = new BitSet();
    private final BitSet shortOfWater = new BitSet();
    private final double[] lowestPressure;
    private final double[] highestQuality;

    /** A value in the model's units, with where and when it first arose. */
    public record Extreme(double value, ElementId node, Duration time, List<Double> trend) {}

    public Survey(Results results) {
        this.results = results;
        int count = results.model().nodes().size();
        lowestPressure = new double[count];
        highestQuality = new double[count];
        Arrays.fill(lowestPressure, Double.POSITIVE_INFINITY);
        Arrays.fill(highestQuality, Double.NEGATIVE_INFINITY);
        for (int period = 0; period < results.periodCount(); period++) {
            Snapshot snapshot = results.snapshot(period);
            for (int node = 0; node < count; node++) {
                note(snapshot, node);
            }
        }
    }

    /** For each reporting time, all that fixed heads and negative demands put in. */
    List<Double> supply() {
        Elements<Node> nodes = results.model().nodes();
        return trend(snapshot -> IntStream.range(0, nodes.size())
                .filter(node -> !(nodes.get(node) instanceof Tank))
                .mapToDouble(node -> Math.max(0, -snapshot.demand(node)))
                .sum());
    }

    List<Double> power(List<ElementId> pumps) {
        return trend(snapshot -> pumps.stream()
                .mapToInt(pump -> results.model().links().position(pump.name()))
                .mapToDouble(link -> LinkQuantity.POWER.read(snapshot, link))
                .sum());
    }

    /** Of a long run only some reporting times, evenly spread: a tile has no room for more. */
    private List<Double> trend(ToDoubleFunction<Snapshot> figure) {
        int stride = 1 + results.periodCount() / MOST_POINTS;
        return IntStream.iterate(0, period -> period < results.periodCount(), period -> period + stride)
                .mapToObj(period -> figure.applyAsDouble(results.snapshot(period)))
                .toList();
    }

    private void note(Snapshot snapshot, int node) {
        double asked = snapshot.demandEntered(node);
        if (asked > 0) {
            users.set(node);
            if (snapshot.delivered(node) < (1 - ROUNDING) * asked) {
                shortOfWater.set(node);
            }
        }
        if (snapshot.pressure(node) < lowestPressure[node]) {
            lowestPressure[node] = snapshot.pressure(node);
        }
        if (snapshot.nodeQuality(node) > highestQuality[node]) {
            highestQuality[node] = snapshot.nodeQuality(node);
        }
    }

    /** The nodes that ask for water at some time. */
    List<ElementId> users() {
        return users.stream().mapToObj(this::id).toList();
    }

    List<ElementId> shortOfWater() {
        return shortOfWater.stream().mapToObj(this::id).toList();
    }

    /** Among the users, since the suction side of a pump would hide them. */
    public Optional<Extreme> lowestPressure() {
        return users.stream()
                .filter(node -> Double.isFinite(lowestPressure[node]))
                .boxed()
                .min(Comparator.comparingDouble(node -> lowestPressure[node]))
                .map(node -> extreme(NodeQuantity.PRESSURE, node, lowestPressure[node]));
    }

    /** Among the users too, since water in a dead end without demand just grows as old as the run. */
    Optional<Extreme> highestQuality() {
        return users.stream()
                .filter(node -> Double.isFinite(highestQuality[node]))
                .boxed()
                .max(Comparator.comparingDouble(node -> highestQuality[node]))
                .map(node -> extreme(NodeQuantity.QUALITY, node, highestQuality[node]));
    }

    private Extreme extreme(NodeQuantity quantity, int node, double value) {
        int period =
                Arrays.stream(results.series(quantity, node)).boxed().toList().indexOf(value);
        return new Extreme(value, id(node), results.time(period), trend(snapshot -> quantity.read(snapshot, node)));
    }

    private ElementId id(int node) {
        return ElementId.node(results.model().nodes().get(node).id());
    }
}
