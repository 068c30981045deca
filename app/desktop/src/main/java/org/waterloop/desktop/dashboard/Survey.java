package org.waterloop.desktop.dashboard;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.waterloop.model.ElementId;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Snapshot;

/** What one pass over all reporting times of a run finds at its nodes. */
final class Survey {
    /** A node that misses less than this share of its demand is not short of water. */
    private static final double ROUNDING = 1e-4;

    private final Results results;
    private final BitSet users = new BitSet();
    private final BitSet shortOfWater = new BitSet();
    private final double[] lowestPressure;
    private final double[] highestQuality;

    /** A value in the model's units, with where and when it first arose. */
    record Extreme(double value, ElementId node, Duration time) {}

    Survey(Results results) {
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
    Optional<Extreme> lowestPressure() {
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
        return new Extreme(value, id(node), results.time(period));
    }

    private ElementId id(int node) {
        return ElementId.node(results.model().nodes().get(node).id());
    }
}
