package org.waterloop.simulation;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.Solution;

/**
 * One hydraulic step of a run, for those who follow it.
 *
 * @param during the flows that hold until the next step: the same as at the start, except in accurate runs with tanks
 * @param length zero for the last step
 * @param changes the relative change in flows of each iteration
 * @param leastSettled the junctions whose head moved most in the last iteration, worst first
 */
public record Step(
        Snapshot start,
        Snapshot during,
        Duration length,
        Solution.Outcome outcome,
        List<Double> changes,
        List<Movement> leastSettled) {
    private static final int LISTED = 10;

    public Step {
        changes = List.copyOf(changes);
        leastSettled = List.copyOf(leastSettled);
    }

    /** How many metres a node's head moved. */
    public record Movement(String node, double head) {}

    static List<Movement> leastSettled(Hydraulics hydraulics) {
        Comparator<Movement> bySize = Comparator.comparingDouble(movement -> Math.abs(movement.head()));
        PriorityQueue<Movement> worst = new PriorityQueue<>(bySize);
        for (int junction = 0; junction < hydraulics.network().junctionCount(); junction++) {
            double change = hydraulics.lastHeadChange(junction);
            if (worst.size() < LISTED
                    || Math.abs(change) > Math.abs(worst.element().head())) {
                worst.add(new Movement(hydraulics.network().node(junction).id(), change));
            }
            if (worst.size() > LISTED) {
                worst.remove();
            }
        }
        return worst.stream().sorted(bySize.reversed()).toList();
    }
}
