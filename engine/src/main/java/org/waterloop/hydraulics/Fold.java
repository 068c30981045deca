package org.waterloop.hydraulics;

import java.util.Arrays;

/**
 * Keeps branches and chains out of the iteration for as long as what leaves their nodes does not depend on the heads. The
 * state has their heads and flows only after {@link #write}.
 */
final class Fold {
    /** The junctions from this one on, and the links in this range, take part in the iteration themselves. */
    int firstNode;

    int firstLink;
    int linkEnd;

    private final State state;
    private final Folding folding;
    private final Links links;
    private final Connectivity connectivity;
    private final Outflows outflows;
    private final Branches branches;
    private final Chains chains;
    private final boolean possible;

    /** What leaves each folded junction, as it is and as it was last carried. */
    private double[] own;

    private double[] carried;

    /** With all that lies behind it; for the core, without its own. */
    private final double[] load;

    private int outflowRevision = -1;
    private int followedCommands;
    private int[] followedCutOff = {};
    private boolean written = true;

    Fold(State state, Links links, Connectivity connectivity, Outflows outflows, boolean possible) {
        this.state = state;
        this.links = links;
        this.connectivity = connectivity;
        this.outflows = outflows;
        folding = state.network.folding;
        this.possible = possible && folding.nodeCount > 0;
        branches = new Branches(state);
        chains = new Chains(state);
        own = new double[folding.nodeCount];
        carried = new double[own.length];
        load = new double[state.network.junctionCount];
        linkEnd = state.flow.length;
    }

    boolean isOn() {
        return firstNode > 0;
    }

    /** At the start of a solve. A first one with demands that depend on the pressure cannot know yet whether they give way. */
    void begin(boolean warm) {
        Consumption consumption = outflows.consumption;
        if (!possible
                || links.foldedLawChanged
                || !(consumption.isFixed() || (warm && consumption.suppliesAllBefore(folding.nodeCount)))) {
            open();
        } else if (!isOn()) {
            firstNode = folding.nodeCount;
            firstLink = folding.firstCoreLink;
            linkEnd = folding.coreLinkEnd;
            forgetLoads();
            chains.readFlows();
        }
    }

    /** Hands branches and chains back to the iteration, for the rest of the solve. */
    void open() {
        write();
        firstNode = 0;
        firstLink = 0;
        linkEnd = state.flow.length;
    }

    /** Before each iteration. A metered zone may have to ration its demands. */
    @SuppressWarnings("ReferenceEquality") // The list is replaced when it changes.
    void follow() {
        if (connectivity.hasMeteredZone || links.foldedLawChanged) {
            open();
        }
        if (!isOn()) {
            return;
        }
        if (followedCommands != links.foldedCommands || followedCutOff != connectivity.cutOffNodes) {
            followedCommands = links.foldedCommands;
            followedCutOff = connectivity.cutOffNodes;
            chains.follow(connectivity.cutOff, followedCommands > 0);
            forgetLoads();
        }
        if (outflowRevision != outflows.revision) {
            outflowRevision = outflows.revision;
            carry();
        }
    }

    /** No load is equal to NaN, so the next ones are carried whatever they are. */
    private void forgetLoads() {
        carried[0] = Double.NaN;
        outflowRevision = -1;
    }

    private void carry() {
        outflows.loads(own);
        if (Arrays.equals(own, carried)) {
            return;
        }
        System.arraycopy(own, 0, load, 0, own.length);
        Arrays.fill(load, own.length, load.length, 0);
        branches.carry(load);
        chains.carry(load);
        double[] spare = carried;
        carried = own;
        own = spare;
    }

    void assemble(double[] weights, double[] surplus) {
        for (int node = firstNode; node < load.length; node++) {
            surplus[node] -= load[node];
        }
        chains.assemble(weights, surplus);
    }

    void update(double[] headChange, double relaxation, Movement movement) {
        chains.update(headChange, relaxation, movement);
        movement.add(0, branches.total, 0);
        written = false;
    }

    boolean isSettled(Tolerance tolerance) {
        return !isOn() || chains.areSettled(tolerance);
    }

    /** Gives the state the heads and flows of branches and chains. */
    void write() {
        if (!written) {
            chains.write();
            branches.writeHeads();
            written = true;
        }
    }
}
