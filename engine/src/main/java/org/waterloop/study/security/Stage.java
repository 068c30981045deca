package org.waterloop.study.security;

import java.util.ArrayList;
import java.util.List;
import org.waterloop.hydraulics.Hydraulics;

/** One step of the undisturbed run: its flows, who is short, and how much deliveries would feel a change in heads. */
final class Stage {
    /** The changes in head, in metres, for which the change in deliveries is worked out. */
    private static final double[] RUNGS = {0.001, 0.004, 0.016, 0.064, 0.25, 1};

    final long seconds;
    final float[] flows;

    /** By how many metres all heads could fall before a user that has water gets less than all; negative if one does. */
    final double margin;

    /** What users that are not cut off lack, in m³/s. */
    final double lacking;

    private final double[] sensitivity = new double[RUNGS.length];
    private final List<Lack> lacks = new ArrayList<>();

    private record Lack(int junction, double flow, double share, boolean cutOff) {}

    Stage(Hydraulics hydraulics, long seconds) {
        this.seconds = seconds;
        flows = hydraulics.flows();
        margin = marginOf(hydraulics);
        for (int junction = 0; junction < hydraulics.network().junctionCount(); junction++) {
            if (hydraulics.isCutOff(junction)
                    || hydraulics.head(junction) < hydraulics.neededHead(junction) + RUNGS[RUNGS.length - 1]) {
                look(hydraulics, junction);
            }
        }
        lacking = lacks.stream()
                .filter(lack -> !lack.cutOff())
                .mapToDouble(Lack::flow)
                .sum();
    }

    static double marginOf(Hydraulics hydraulics) {
        double margin = Double.POSITIVE_INFINITY;
        for (int junction = 0; junction < hydraulics.network().junctionCount(); junction++) {
            if (hydraulics.demand(junction) > 0 && !hydraulics.isCutOff(junction)) {
                margin = Math.min(margin, hydraulics.head(junction) - hydraulics.neededHead(junction));
            }
        }
        return margin;
    }

    private void look(Hydraulics hydraulics, int junction) {
        boolean cutOff = hydraulics.isCutOff(junction);
        double head = hydraulics.head(junction);
        double flow = Math.max(0, hydraulics.demand(junction) - hydraulics.delivered(junction));
        double share = cutOff ? 0 : hydraulics.shareAt(junction, head);
        if (share < 1 || flow > 0) {
            lacks.add(new Lack(junction, flow, 1 - share, cutOff));
        }
        for (int rung = 0; !cutOff && hydraulics.demand(junction) > 0 && rung < RUNGS.length; rung++) {
            sensitivity[rung] += hydraulics.demand(junction)
                    * Math.max(
                            hydraulics.shareAt(junction, head + RUNGS[rung]) - share,
                            share - hydraulics.shareAt(junction, head - RUNGS[rung]));
        }
    }

    /** The most that all deliveries together can change, in m³/s, if no head moves by more than this many metres. */
    double changeInDelivery(double metres) {
        if (metres <= Math.max(margin, 0)) {
            return 0;
        }
        for (int rung = 0; rung < RUNGS.length; rung++) {
            if (metres <= RUNGS[rung]) {
                return sensitivity[rung];
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    void addTo(Shortfalls shortfalls) {
        for (Lack lack : lacks) {
            shortfalls.volume[lack.junction()] += lack.flow() * seconds;
            shortfalls.seconds[lack.junction()] += lack.share() * seconds;
            if (lack.cutOff()) {
                shortfalls.cutOff.set(lack.junction());
            }
        }
    }
}
