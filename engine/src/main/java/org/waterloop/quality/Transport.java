package org.waterloop.quality;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.Network;
import org.waterloop.hydraulics.law.TankGeometry;
import org.waterloop.model.Options;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Tank;

/** Moves the water on by one step: each node in turn mixes what its links bring, and fills the links that leave it. */
final class Transport {
    final double[] quality;
    final Parcels[] contents;
    /** Of the nodes behind the junctions; null for reservoirs. */
    final @Nullable TankContents[] tanks;

    private final Network network;
    private final Ledger ledger;
    private final Sources sources;
    private final double tolerance;
    private final double[] initial;
    private final double[] spillVolume;
    /** What a tank holds, before a source adds to what leaves it. */
    private final double[] tankQuality;

    /** Water that a link gave before it had it, to be kept back when it is next filled. */
    private final double[] owed;

    private final int traced;
    private float[] flow = {};
    private float[] outflow = {};
    private boolean standingWaterChanges;

    Transport(Network network, double[] volume, Sources sources, Ledger ledger) {
        this.network = network;
        this.sources = sources;
        this.ledger = ledger;
        Options options = network.model().options();
        tolerance = options.get(Options.QUALITY_TOLERANCE);
        boolean trace = options.get(Options.QUALITY) == QualityKind.TRACE;
        traced = trace ? network.nodeIndex(options.get(Options.TRACE_NODE)) : -1;
        initial = new double[network.nodeCount()];
        if (!trace || options.get(Options.TRACE_FROM_INITIAL)) {
            Arrays.setAll(initial, node -> network.node(node).initialQuality());
        }
        if (trace) {
            initial[traced] = 100;
        }
        contents = new Parcels[volume.length];
        owed = new double[volume.length];
        for (int link = 0; link < volume.length; link++) {
            contents[link] = new Parcels();
            if (volume[link] > 0) {
                contents[link].add(true, volume[link], initial[network.to(link)], 0);
            }
        }
        tanks = new TankContents[network.nodeCount() - network.junctionCount()];
        spillVolume = new double[tanks.length];
        for (int index = 0; index < tanks.length; index++) {
            int node = network.junctionCount() + index;
            if (network.node(node) instanceof Tank tank) {
                TankGeometry geometry = TankGeometry.of(tank, network.model());
                tanks[index] = TankContents.of(tank, geometry, initial[node], tolerance);
                spillVolume[index] =
                        tank.overflows() ? geometry.volumeAt(tank.levels().maximum()) : Double.POSITIVE_INFINITY;
            }
        }
        quality = initial.clone();
        tankQuality = Arrays.copyOfRange(initial, network.junctionCount(), initial.length);
    }

    void follow(float[] flows, float[] outflows, boolean reacting) {
        flow = flows;
        outflow = outflows;
        standingWaterChanges = reacting;
    }

    /** The quality that a node is reported with. */
    double shown(int node) {
        int index = node - network.junctionCount();
        return index >= 0 && tanks[index] != null && node != traced ? tankQuality[index] : quality[node];
    }

    void step(int[] order, double seconds) {
        for (int node : order) {
            mix(node, seconds);
            fill(node, seconds);
        }
    }

    private void mix(int node, double seconds) {
        double volumeIn = 0;
        double massIn = 0;
        double volumeOut = 0;
        for (int number = 0; number < network.degree(node); number++) {
            int link = network.linkAt(node, number);
            boolean atStart = network.from(link) == node;
            double leaving = (atStart ? flow[link] : -flow[link]) * seconds;
            if (leaving >= 0) {
                volumeOut += leaving;
                continue;
            }
            volumeIn -= leaving;
            massIn += contents[link].take(atStart, -leaving);
            double shortfall = contents[link].shortfall;
            if (shortfall > 0) {
                massIn += shortfall * quality[network.otherEnd(link, node)];
                owed[link] += shortfall;
            }
        }
        if (node < network.junctionCount()) {
            mixAtJunction(node, volumeIn, massIn, volumeOut, seconds);
        } else {
            mixAtStorage(node, volumeIn, massIn, volumeOut, seconds);
        }
    }

    private void mixAtJunction(int node, double volumeIn, double massIn, double volumeOut, double seconds) {
        double used = Math.max(0, outflow[node] * seconds);
        double fed = Math.max(0, -outflow[node] * seconds);
        double fedMass = fed > 0 && sources.setsInflow(node) ? fed * sources.strength(node) : 0;
        ledger.inflow += fedMass;
        ledger.source += fedMass;
        if (volumeIn + fed > (standingWaterChanges ? FlowOrder.STAGNANT * seconds * 1e-3 : 0)) {
            quality[node] = (massIn + fedMass) / (volumeIn + fed);
        } else if (standingWaterChanges) {
            quality[node] = adjacentQuality(node);
        }
        if (sources.isAt(node) && !sources.setsInflow(node)) {
            boost(node, volumeOut + used, seconds);
        }
        ledger.outflow += used * quality[node];
    }

    /** A junction holds no water of its own, so where nothing flows it shows the water that stands next to it. */
    private double adjacentQuality(int node) {
        double sum = 0;
        int count = 0;
        for (int number = 0; number < network.degree(node); number++) {
            int link = network.linkAt(node, number);
            if (!contents[link].isEmpty()) {
                sum += contents[link].qualityAt(network.from(link) == node);
                count++;
            }
        }
        return count == 0 ? quality[node] : sum / count;
    }

    private void mixAtStorage(int node, double volumeIn, double massIn, double volumeOut, double seconds) {
        int index = node - network.junctionCount();
        TankContents tank = tanks[index];
        if (tank == null) {
            // A source only shows in water that leaves.
            if (volumeOut > FlowOrder.STAGNANT * seconds) {
                quality[node] = sources.setsInflow(node) ? sources.strength(node) : initial[node];
            }
            ledger.outflow += massIn;
            ledger.inflow += volumeOut * quality[node];
            ledger.source += sources.setsInflow(node) ? volumeOut * quality[node] : 0;
        } else {
            double spilled =
                    volumeIn > volumeOut ? Math.max(0, tank.volume() + volumeIn - volumeOut - spillVolume[index]) : 0;
            quality[node] = tank.exchange(volumeIn, massIn, volumeOut + spilled);
            ledger.outflow += spilled * quality[node];
            tankQuality[index] = quality[node];
        }
        if (sources.isAt(node) && (tank != null || !sources.setsInflow(node))) {
            boost(node, volumeOut, seconds);
        }
    }

    /** A booster stops when next to nothing passes; a traced node is marked whatever flows. */
    private void boost(int node, double volumeOut, double seconds) {
        if (volumeOut > FlowOrder.STAGNANT * seconds || node == traced) {
            double added = sources.boost(node, quality[node], volumeOut / seconds);
            quality[node] += added;
            ledger.inflow += added * volumeOut;
            ledger.source += added * volumeOut;
        }
    }

    private void fill(int node, double seconds) {
        for (int number = 0; number < network.degree(node); number++) {
            int link = network.linkAt(node, number);
            boolean atStart = network.from(link) == node;
            double entering = (atStart ? flow[link] : -flow[link]) * seconds;
            if (entering > 0) {
                double repaid = Math.min(entering, owed[link]);
                owed[link] -= repaid;
                if (entering > repaid) {
                    contents[link].add(atStart, entering - repaid, quality[node], tolerance);
                }
            }
        }
    }
}
