package org.waterloop.quality;

import java.util.Arrays;
import org.waterloop.hydraulics.Network;

/**
 * The nodes from upstream to downstream, so that water can cross many short links in one step.
 *
 * <p>Where water is pumped round in a loop there is no such order, and one link must give its water before it is
 * refilled. That does no harm if the link holds a step's worth of flow, so the loop is cut at its slowest link.
 */
final class FlowOrder {
    /** 0.005 US gallons a minute: flows below this are too small to have a direction worth keeping. */
    static final double STAGNANT = 3.155e-7;

    /** Less than a hundredth of a litre a second round a loop is what the solver leaves open, not a pump's work. */
    private static final double CIRCULATION = 1e-5;

    final int[] nodes;

    /** Whether water is pumped round. */
    boolean circulates;

    /** The link at which a loop was cut that empties soonest, or -1; and how many seconds of flow it holds. */
    int tightestLink = -1;

    double tightestSeconds = Double.POSITIVE_INFINITY;

    private final Network network;
    private final double[] volume;
    private final byte[] direction;
    private final boolean[] waiting;
    private final int[] downstream;
    private final int[] inflows;
    private final int[] visitedFrom;

    /** The nodes that wait for nothing more. Taking the newest first follows a street to its end, which the cache likes. */
    private final int[] ready;

    private int readyCount;
    private boolean outdated = true;

    FlowOrder(Network network, double[] volume) {
        this.network = network;
        this.volume = volume;
        nodes = new int[network.nodeCount()];
        inflows = new int[nodes.length];
        ready = new int[nodes.length + 1];
        downstream = new int[network.linkCount()];
        visitedFrom = new int[nodes.length];
        Arrays.fill(visitedFrom, -1);
        direction = new byte[network.linkCount()];
        waiting = new boolean[direction.length];
    }

    /** Sorts again if a flow has turned, or if the last order had to cut a loop. */
    void follow(float[] flow, double stepSeconds) {
        int turned = 0;
        for (int link = 0; link < direction.length; link++) {
            byte now = (byte) (Math.abs(flow[link]) < STAGNANT ? 0 : 1 | Float.floatToRawIntBits(flow[link]) >> 31);
            turned |= now ^ direction[link];
            direction[link] = now;
        }
        outdated |= turned != 0;
        if (outdated) {
            sort(flow, stepSeconds);
        }
    }

    /** Without branches, since the processor cannot guess which way water flows. */
    private void countInflows() {
        Arrays.fill(inflows, 0);
        for (int link = 0; link < direction.length; link++) {
            int backwards = direction[link] >> 1;
            downstream[link] = network.to(link) ^ (backwards & (network.to(link) ^ network.from(link)));
            waiting[link] = direction[link] != 0;
            inflows[downstream[link]] += direction[link] & 1;
        }
        readyCount = 0;
        for (int node = nodes.length - 1; node >= 0; node--) {
            ready[readyCount] = node;
            readyCount += inflows[node] == 0 ? 1 : 0;
        }
    }

    private void sort(float[] flow, double stepSeconds) {
        countInflows();
        circulates = false;
        tightestLink = -1;
        tightestSeconds = Double.POSITIVE_INFINITY;
        outdated = false;
        int unplaced = 0;
        for (int done = 0; done < nodes.length; done++) {
            while (readyCount == 0) {
                while (inflows[unplaced] == 0) {
                    unplaced++;
                }
                cutLoopAbove(unplaced, flow, stepSeconds);
                outdated = true;
            }
            nodes[done] = ready[--readyCount];
            releaseFrom(nodes[done]);
        }
    }

    private void releaseFrom(int node) {
        for (int number = network.degree(node) - 1; number != -1; number--) {
            int link = network.linkAt(node, number);
            if (downstream[link] != node && waiting[link]) {
                release(link);
            }
        }
    }

    private void release(int link) {
        waiting[link] = false;
        ready[readyCount] = downstream[link];
        readyCount += --inflows[downstream[link]] == 0 ? 1 : 0;
    }

    /** Every node that is left waits for another, so walking upstream must come round to a node it has passed. */
    private void cutLoopAbove(int start, float[] flow, double stepSeconds) {
        int node = start;
        while (visitedFrom[node] < 0) {
            visitedFrom[node] = waitingInflow(node);
            node = network.otherEnd(visitedFrom[node], node);
        }
        int slowest = visitedFrom[node];
        for (int at = network.otherEnd(slowest, node); at != node; at = network.otherEnd(visitedFrom[at], at)) {
            slowest = seconds(visitedFrom[at], flow) > seconds(slowest, flow) ? visitedFrom[at] : slowest;
        }
        if (seconds(slowest, flow) < Math.min(stepSeconds, tightestSeconds)) {
            tightestLink = slowest;
            tightestSeconds = seconds(slowest, flow);
        }
        circulates |= Math.abs(flow[slowest]) > CIRCULATION;
        for (int at = start; visitedFrom[at] >= 0; ) {
            int link = visitedFrom[at];
            visitedFrom[at] = -1;
            at = network.otherEnd(link, at);
        }
        release(slowest);
    }

    private double seconds(int link, float[] flow) {
        return volume[link] / Math.abs(flow[link]);
    }

    private int waitingInflow(int node) {
        int number = 0;
        while (!waiting[network.linkAt(node, number)] || downstream[network.linkAt(node, number)] != node) {
            number++;
        }
        return network.linkAt(node, number);
    }
}
