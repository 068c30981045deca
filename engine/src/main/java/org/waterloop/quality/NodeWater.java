package org.waterloop.quality;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.Network;
import org.waterloop.hydraulics.law.TankGeometry;
import org.waterloop.model.Options;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Tank;
import org.waterloop.model.TankLevels;

/** Mixes the water that arrives at junctions, tanks and reservoirs, and lets sources act on it. */
final class NodeWater {
    /** What leaves each node, in the last step. */
    final double[] quality;

    /** Of the nodes behind the junctions; null for reservoirs. */
    final @Nullable TankContents[] tanks;

    private final Network network;
    private final Ledger ledger;
    private final Sources sources;
    private final Reactor reactor;

    /** What a step makes of the water in each tank; made once, so that a step allocates nothing. */
    private final DoubleBinaryOperator[] reactions;

    private final Batch batch;
    private final double[] initial;
    private final TankGeometry[] geometries;
    private final double[] spillVolume;

    /** What a tank holds, before a source adds to what leaves it. */
    private final double[] tankQuality;

    /** For each node behind the junctions, what it showed in each step of the batch. */
    final double[] shownRows;

    /** What each tank would get from outside the network, and what it does get; negative for a withdrawal. */
    private final double[] offered;

    private final double[] external;

    private final int traced;

    /** The junctions that nothing reached in this batch. */
    private final int[] standing;

    private int standingCount;
    private float[] outflow = {};

    NodeWater(
            Network network,
            QualityKind kind,
            double[] initial,
            Sources sources,
            Reactor reactor,
            Batch batch,
            Ledger ledger) {
        this.network = network;
        this.initial = initial;
        this.sources = sources;
        this.reactor = reactor;
        this.batch = batch;
        this.ledger = ledger;
        Options options = network.model().options();
        traced = kind == QualityKind.TRACE ? network.nodeIndex(options.get(Options.TRACE_NODE)) : -1;
        standing = new int[network.junctionCount()];
        tanks = new TankContents[network.nodeCount() - network.junctionCount()];
        geometries = new TankGeometry[tanks.length];
        spillVolume = new double[tanks.length];
        reactions = new DoubleBinaryOperator[tanks.length];
        offered = new double[tanks.length];
        external = new double[tanks.length];
        for (int index = 0; index < tanks.length; index++) {
            int node = network.junctionCount() + index;
            if (network.node(node) instanceof Tank tank) {
                TankGeometry geometry = TankGeometry.of(tank, network.model());
                geometries[index] = geometry;
                offered[index] = tank.inflow();
                reactions[index] = (before, size) -> reactor.reactInTank(tank, before, size, batch.seconds);
                tanks[index] = TankContents.of(tank, geometry, initial[node], batch);
                spillVolume[index] =
                        tank.overflows() ? geometry.volumeAt(tank.levels().maximum()) : Double.POSITIVE_INFINITY;
            }
        }
        shownRows = new double[tanks.length * Batch.MOST_STEPS];
        quality = initial.clone();
        tankQuality = Arrays.copyOfRange(initial, network.junctionCount(), initial.length);
    }

    void follow(float[] outflows) {
        outflow = outflows;
    }

    void offer(int tank, double flow) {
        offered[tank - network.junctionCount()] = flow;
    }

    void feedTanks(double[] heads, float[] inflows) {
        for (int index = 0; index < offered.length; index++) {
            int node = network.junctionCount() + index;
            external[index] = offered[index] == 0
                    ? 0
                    : ((Tank) network.node(node)).levels().admit(offered[index], heads[node], inflows[node]);
        }
    }

    /** Also of the water that a reservoir gives, or that a tank gets from outside, from now on. */
    void setInitial(int node, double value) {
        initial[node] = value;
        fill(node, value);
    }

    void fill(int node, double value) {
        quality[node] = value;
        TankContents tank = contents(node);
        if (tank != null) {
            tank.react((before, size) -> value);
            tankQuality[node - network.junctionCount()] = value;
        }
    }

    /** A tank that is given another level gains water of its mean quality, or loses some at its outlet. Tells the mass gained. */
    double setHead(int node, double head) {
        TankContents contents = contents(node);
        if (contents == null) {
            return 0;
        }
        TankLevels levels = ((Tank) network.node(node)).levels();
        double level = Math.max(levels.minimum(), Math.min(head, levels.maximum()));
        double gain = geometries[node - network.junctionCount()].volumeAt(level) - contents.volume();
        double before = contents.mass();
        double mean = contents.volume() > 0 ? before / contents.volume() : shown(node);
        contents.exchange(Math.max(0, gain), Math.max(0, gain) * mean, Math.max(0, -gain));
        return contents.mass() - before;
    }

    @Nullable
    TankContents contents(int node) {
        return node < network.junctionCount() ? null : tanks[node - network.junctionCount()];
    }

    /** Takes the substance out of all nodes. What tanks hold is left to the caller. */
    void clear() {
        Arrays.fill(quality, 0);
        Arrays.fill(tankQuality, 0);
        standingCount = 0;
    }

    /** Where the row of a tank or reservoir starts in {@link #shownRows}. */
    int shownRow(int node) {
        return (node - standing.length) * Batch.MOST_STEPS;
    }

    /** The quality that a node is reported with. */
    double shown(int node) {
        int index = node - network.junctionCount();
        return index >= 0 && tanks[index] != null && node != traced ? tankQuality[index] : quality[node];
    }

    /**
     * Gives a node its qualities for the batch. Tells whether they are all the same, in which case its row is not filled in.
     *
     * @param constantMass arrives in every step
     * @param varies whether the node's row holds further mass for each step
     */
    boolean mix(int node, double volumeIn, double volumeOut, double constantMass, boolean varies) {
        if (node < standing.length && !sources.isAt(node)) {
            return mixAtJunction(node, volumeIn, constantMass, varies);
        }
        int row = batch.row(node);
        boolean same = true;
        for (int step = 0; step < batch.steps; step++) {
            sources.turnTo(node, batch, step);
            double massIn = constantMass + (varies ? batch.rows[row + step] : 0);
            if (node < standing.length) {
                mixAtSource(node, volumeIn, massIn, volumeOut, step == 0);
            } else {
                mixAtStorage(node, volumeIn, massIn, volumeOut);
                shownRows[shownRow(node) + step] = shown(node);
            }
            batch.rows[row + step] = quality[node];
            same &= quality[node] == batch.rows[row];
        }
        return same;
    }

    /** Where standing water changes, what moves less than this in a step stands still. */
    double leastVolume() {
        return reactor.changesPipes() ? FlowOrder.STAGNANT * batch.seconds * 1e-3 : 0;
    }

    private boolean mixAtJunction(int node, double volumeIn, double constantMass, boolean varies) {
        double leaving = outflow[node] * batch.seconds;
        double volume = leaving < 0 ? volumeIn - leaving : volumeIn;
        boolean reached = volume > leastVolume();
        double sum = 0;
        if (reached && varies) {
            double[] rows = batch.rows;
            double inverse = 1 / volume;
            int end = batch.row(node + 1);
            for (int slot = batch.row(node); slot != end; slot++) {
                rows[slot] = (rows[slot] + constantMass) * inverse;
                sum += rows[slot];
            }
            quality[node] = rows[end - 1];
        } else {
            if (reached) {
                quality[node] = constantMass / volume;
            } else {
                standing[standingCount++] = node;
            }
            sum = batch.steps * quality[node];
        }
        ledger.outflow += leaving > 0 ? leaving * sum : 0;
        return !(reached && varies);
    }

    private void mixAtSource(int node, double volumeIn, double massIn, double volumeOut, boolean first) {
        double used = Math.max(0, outflow[node] * batch.seconds);
        double fed = Math.max(0, -outflow[node] * batch.seconds);
        double fedMass = sources.setsInflow(node) ? fed * sources.strength(node) : 0;
        ledger.inflow += fedMass;
        ledger.source += fedMass;
        if (volumeIn + fed > leastVolume()) {
            quality[node] = (massIn + fedMass) / (volumeIn + fed);
        } else if (first && node != traced) {
            standing[standingCount++] = node;
        }
        if (!sources.setsInflow(node)) {
            boost(node, volumeOut + used);
        }
        ledger.outflow += used * quality[node];
    }

    /** A junction holds no water of its own, so where nothing flows it shows the water that stands next to it. */
    void showStandingWater(LinkWater links) {
        for (int index = 0; reactor.changesPipes() && index < standingCount; index++) {
            int node = standing[index];
            double sum = 0;
            int count = 0;
            for (int number = 0; number < network.degree(node); number++) {
                int link = network.linkAt(node, number);
                if (links.holdsWater(link)) {
                    sum += links.qualityAt(link, network.from(link) == node);
                    count++;
                }
            }
            quality[node] = count == 0 ? quality[node] : sum / count;
        }
        standingCount = 0;
    }

    private void mixAtStorage(int node, double volumeIn, double massIn, double volumeOut) {
        int index = node - network.junctionCount();
        TankContents tank = tanks[index];
        if (tank == null) {
            // A source only shows in water that leaves.
            if (volumeOut > FlowOrder.STAGNANT * batch.seconds) {
                quality[node] = sources.setsInflow(node) ? sources.strength(node) : initial[node];
            }
            ledger.outflow += massIn;
            ledger.inflow += volumeOut * quality[node];
            ledger.source += sources.setsInflow(node) ? volumeOut * quality[node] : 0;
        } else {
            tank.react(reactions[index]);
            double fed = Math.max(0, external[index]) * batch.seconds;
            double drawn = Math.max(0, -external[index]) * batch.seconds;
            double entering = volumeIn + fed;
            double leaving = volumeOut + drawn;
            double spilled =
                    entering > leaving ? Math.max(0, tank.volume() + entering - leaving - spillVolume[index]) : 0;
            quality[node] = tank.exchange(entering, massIn + fed * initial[node], leaving + spilled);
            ledger.inflow += fed * initial[node];
            ledger.outflow += (spilled + drawn) * quality[node];
            tankQuality[index] = quality[node];
        }
        if (sources.isAt(node) && (tank != null || !sources.setsInflow(node))) {
            boost(node, volumeOut);
        }
    }

    /** A booster stops when next to nothing passes; a traced node is marked whatever flows. */
    private void boost(int node, double volumeOut) {
        if (volumeOut > FlowOrder.STAGNANT * batch.seconds || node == traced) {
            double added = sources.boost(node, quality[node], volumeOut / batch.seconds);
            quality[node] += added;
            ledger.inflow += added * volumeOut;
            ledger.source += added * volumeOut;
        }
    }
}
