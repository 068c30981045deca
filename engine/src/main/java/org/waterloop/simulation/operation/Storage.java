package org.waterloop.simulation.operation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.hydraulics.Network;
import org.waterloop.hydraulics.law.Physics;
import org.waterloop.model.Options;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;

/** The heads of all tanks and reservoirs during a run. */
public final class Storage {
    /** A tank with a smaller net flow is standing still. */
    private static final double LEAST_FLOW = 1e-6 * Physics.CUBIC_FOOT;

    private final Hydraulics hydraulics;
    private final Network network;
    private final List<TankLevel> tanks = new ArrayList<>();
    private final @Nullable TankLevel[] tankAt;
    private final double[] reservoirHead;
    private final boolean accurate;

    Storage(Hydraulics hydraulics) {
        this.hydraulics = hydraulics;
        network = hydraulics.network();
        accurate = network.model().options().get(Options.ACCURATE);
        tankAt = new TankLevel[network.nodeCount() - network.junctionCount()];
        reservoirHead = new double[tankAt.length];
        for (int index = 0; index < tankAt.length; index++) {
            int node = network.junctionCount() + index;
            if (network.node(node) instanceof Tank tank) {
                tanks.add(new TankLevel(node, tank, network.model()));
                tankAt[index] = tanks.get(tanks.size() - 1);
            } else {
                reservoirHead[index] = ((Reservoir) network.node(node)).head();
            }
        }
    }

    public List<TankLevel> tanks() {
        return Collections.unmodifiableList(tanks);
    }

    /** Null for any other node. */
    public @Nullable TankLevel tank(int node) {
        return node < network.junctionCount() ? null : tankAt[node - network.junctionCount()];
    }

    /** Tells whether that was a change. A reservoir's pattern goes on multiplying the new head. */
    boolean setHead(int node, double head) {
        TankLevel tank = tank(node);
        if (tank != null) {
            double before = tank.head();
            tank.setHead(head);
            return tank.head() != before;
        }
        boolean changed = reservoirHead[node - network.junctionCount()] != head;
        reservoirHead[node - network.junctionCount()] = head;
        return changed;
    }

    /** Hands the present heads to the hydraulics. */
    void impose(long patternIndex) {
        for (int index = 0; index < tankAt.length; index++) {
            int node = network.junctionCount() + index;
            TankLevel tank = tankAt[index];
            if (tank != null) {
                hydraulics.setHead(node, tank.head(), tank.level(), accurate || tank.isHovering());
            } else {
                hydraulics.setHead(
                        node, reservoirHead[index] * patternFactor(node, patternIndex), Hydraulics.Level.FREE, false);
            }
        }
    }

    /** Before its pattern. */
    double reservoirHead(int reservoir) {
        return reservoirHead[reservoir - network.junctionCount()];
    }

    double patternFactor(int reservoir, long patternIndex) {
        String pattern = ((Reservoir) network.node(reservoir)).headPattern();
        return pattern == null
                ? 1
                : network.model().all(Table.PATTERNS).get(pattern).at(patternIndex);
    }

    /** Takes over the flows that were just solved. */
    void readFlows() {
        for (TankLevel tank : tanks) {
            double inflow = hydraulics.outflow(tank.node());
            boolean pastLimit = inflow > 0 ? tank.isFull() && !tank.tank().overflows() : tank.isEmpty();
            boolean still = Math.abs(inflow) <= LEAST_FLOW
                    || pastLimit
                    || hydraulics.hasLinkIn(LinkState.THROTTLED, tank.node());
            tank.setInflow(still ? 0 : inflow);
        }
    }

    long limit(long step) {
        long shortest = step;
        for (TankLevel tank : tanks) {
            shortest = tank.limit(shortest);
        }
        return shortest;
    }

    void advance(long seconds) {
        for (TankLevel tank : tanks) {
            tank.advance(seconds);
        }
    }
}
