package org.waterloop.study.scenario;

import java.time.Duration;
import java.util.Optional;
import org.waterloop.simulation.Columns;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Snapshot;

/** The lowest pressure of a run among the junctions that ask for water; the others include the suction side of every pump. */
public record LowestPressure(double pressure, String node, Duration time) {
    /** Empty if no node with a pressure asks for water. */
    public static Optional<LowestPressure> of(Results results) {
        LowestPressure lowest = null;
        double[] pressures = new double[results.model().nodes().size()];
        Columns columns = null;
        for (int period = 0; period < results.periodCount(); period++) {
            Snapshot snapshot = results.snapshot(period);
            columns = columns == null ? new Columns(snapshot) : columns;
            columns.read(snapshot, NodeQuantity.PRESSURE, pressures);
            int node = lowestUser(snapshot, pressures, lowest == null ? Double.POSITIVE_INFINITY : lowest.pressure());
            if (node >= 0) {
                lowest = new LowestPressure(
                        pressures[node], results.model().nodes().get(node).id(), results.time(period));
            }
        }
        return Optional.ofNullable(lowest);
    }

    /** The user with the lowest pressure below a limit, or -1. */
    private static int lowestUser(Snapshot snapshot, double[] pressures, double limit) {
        int found = -1;
        double lowest = limit;
        for (int node = 0; node < pressures.length; node++) {
            if (pressures[node] < lowest && snapshot.demandEntered(node) > 0) {
                lowest = pressures[node];
                found = node;
            }
        }
        return found;
    }
}
