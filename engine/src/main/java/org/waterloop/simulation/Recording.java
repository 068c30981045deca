package org.waterloop.simulation;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Tank;
import org.waterloop.model.Times;
import org.waterloop.quality.MassBalance;

/** Makes results out of values that were calculated earlier, such as those in a results file. */
public final class Recording {
    private final Simulation simulation;
    private final Network network;
    private final SnapshotStore store;
    private int periodCount;

    Recording(Simulation simulation, SnapshotStore store) {
        this.simulation = simulation;
        this.store = store;
        network = simulation.network;
    }

    /** What was recorded of a node; the head is NaN if it was cut off. */
    public record NodeValues(double head, double demand, double quality) {}

    /** What was recorded of a link. */
    public record LinkValues(double flow, LinkState state, double setting, double quality, double reactionRate) {}

    /** Adds the next reporting time, by positions in the model. What users asked for is worked out from the model. */
    public void add(IntFunction<NodeValues> nodes, IntFunction<LinkValues> links) {
        long time = simulation.timing.reportStart() + periodCount++ * simulation.timing.reportStep();
        SteadyState state = SteadyState.blank(time, network);
        QualityState quality = QualityState.blank(network);
        double[] asked = new double[network.junctionCount()];
        simulation.demands.at(time, asked);
        for (int position = 0; position < network.nodeCount(); position++) {
            NodeValues values = nodes.apply(position);
            int node = network.nodeIndex(position);
            state.head()[node] = values.head();
            state.outflow()[node] = (float) values.demand();
            quality.nodes()[node] = (float) values.quality();
            if (node < asked.length) {
                state.entered()[node] = (float) asked[node];
                // Anything beyond what was asked came out of an emitter or a leak.
                state.delivered()[node] = (float) Math.min(values.demand(), Math.max(asked[node], 0));
            }
        }
        for (int position = 0; position < network.linkCount(); position++) {
            LinkValues values = links.apply(position);
            int link = network.linkIndex(position);
            state.flow()[link] = (float) values.flow();
            state.states()[link] = SteadyState.code(values.state());
            quality.links()[link] = (float) values.quality();
            quality.reactionRates()[link] = (float) values.reactionRate();
            if (link >= network.pipeCount()) {
                state.settings()[link - network.pipeCount()] = (float) values.setting();
            }
        }
        store.add(new Snapshot(
                network, state, network.model().options().get(Options.QUALITY) == QualityKind.NONE ? null : quality));
    }

    /** Adds the next reporting time as it was, decoded by this simulation's codec. */
    public void add(Snapshot snapshot) {
        store.add(snapshot);
        periodCount++;
    }

    /** With the balances that the run itself found. */
    public Results finish(HydraulicSummary summary, @Nullable MassBalance masses) {
        return new Results(network.model(), simulation.timing, store, periodCount, summary, masses);
    }

    /** The volumes are added up over the reporting times, since nothing is known of the steps between them. */
    public Results finish(Energy energy, List<Problem> problems) {
        double inflow = 0;
        double consumed = 0;
        double emitted = 0;
        double returned = 0;
        double stored = 0;
        double deficit = 0;
        boolean timeless = periodCount == 1 || simulation.timing.inSequence();
        double seconds = (double) (timeless ? Times.HOUR : simulation.timing.reportStep());
        for (int period = 0; period < (timeless ? periodCount : periodCount - 1); period++) {
            SteadyState state = store.get(period).hydraulics;
            for (int node = 0; node < network.nodeCount(); node++) {
                double volume = state.outflow()[node] * seconds;
                if (network.node(node) instanceof Tank) {
                    stored += volume;
                } else if (volume < 0) {
                    inflow -= volume;
                } else if (node >= network.junctionCount()) {
                    returned += volume;
                } else {
                    consumed += state.delivered()[node] * seconds;
                    emitted += volume - state.delivered()[node] * seconds;
                    deficit += Math.max(0, state.entered()[node] - state.delivered()[node]) * seconds;
                }
            }
        }
        VolumeBalance volumes = new VolumeBalance(inflow, consumed, emitted, 0, returned, 0, stored, deficit);
        return finish(
                new HydraulicSummary(periodCount, 0, volumes, energy, problems, HydraulicSummary.Symptom.NONE), null);
    }
}
