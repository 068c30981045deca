package org.waterloop.study.tap;

import java.util.function.DoubleUnaryOperator;

/**
 * Finds the flow at which a strain, which is 0 at no flow and grows with it, reaches 1. A loss of pressure is nearly a power
 * of the flow, so secants between logarithms need about four solves. Valves put kinks and jumps in it, so the answer is kept
 * between two flows, and that range is halved whenever a secant gains too little.
 */
public final class FlowSearch {
    /** In m³/s. A junction that gives this much is held by a valve or a fixed head. */
    private static final double MOST_FLOW = 1000;

    private static final double FLOW_TOLERANCE = 1e-8;
    private static final double RELATIVE_TOLERANCE = 1e-4;
    private static final double STRAIN_TOLERANCE = 1e-3;
    private static final double USUAL_EXPONENT = 1.6;
    private static final double LONGEST_LEAP = 30;

    private final DoubleUnaryOperator strainAt;
    private Probe within = new Probe(0, 0);
    private Probe beyond = new Probe(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    private record Probe(double flow, double strain) {}

    /**
     * What a search found.
     *
     * @param flow infinite if no flow is too much, and NaN if it lies where the network cannot be solved
     * @param telling a flow at which the limit shows: the same one, or at a jump the one just past it
     */
    public record Limit(double flow, double telling) {}

    private FlowSearch(DoubleUnaryOperator strainAt) {
        this.strainAt = strainAt;
    }

    /** The strain may be infinite, and is NaN at a flow that cannot be solved. */
    public static Limit find(DoubleUnaryOperator strainAt, double firstGuess) {
        return new FlowSearch(strainAt).from(Math.min(firstGuess, MOST_FLOW));
    }

    private Limit from(double firstGuess) {
        Probe previous = within;
        double flow = firstGuess;
        double lastStep = Double.POSITIVE_INFINITY;
        double stepBefore = Double.POSITIVE_INFINITY;
        while (true) {
            Probe probe = new Probe(flow, strainAt.applyAsDouble(flow));
            if (probe.strain <= 1) {
                within = probe;
            } else {
                beyond = probe;
            }
            if (within.flow >= MOST_FLOW) {
                return new Limit(Double.POSITIVE_INFINITY, MOST_FLOW);
            }
            if (beyond.flow - within.flow <= RELATIVE_TOLERANCE * within.flow + FLOW_TOLERANCE) {
                return new Limit(Double.isNaN(beyond.strain) ? Double.NaN : within.flow, beyond.flow);
            }
            double next = secant(previous, probe);
            double step = Math.abs(Math.log(next / flow));
            if (step <= RELATIVE_TOLERANCE && Math.abs(probe.strain - 1) <= STRAIN_TOLERANCE) {
                return new Limit(flow, flow);
            }
            if (!(next > within.flow && next < beyond.flow && step < stepBefore / 2)) {
                next = middle();
            }
            next = Math.min(Math.max(flow / LONGEST_LEAP, Math.min(next, flow * LONGEST_LEAP)), MOST_FLOW);
            stepBefore = lastStep;
            lastStep = Math.abs(Math.log(next / flow));
            previous = probe;
            flow = next;
        }
    }

    /** NaN where the two probes tell nothing. */
    private static double secant(Probe previous, Probe probe) {
        double exponent = previous.flow > 0 && previous.strain > 0
                ? Math.log(probe.strain / previous.strain) / Math.log(probe.flow / previous.flow)
                : USUAL_EXPONENT;
        boolean telling = exponent > 0 && Double.isFinite(exponent) && Double.isFinite(probe.strain);
        return telling ? probe.flow * Math.pow(probe.strain, -1 / exponent) : Double.NaN;
    }

    private double middle() {
        if (Double.isInfinite(beyond.flow)) {
            return 4 * within.flow;
        }
        return within.flow == 0 ? beyond.flow / 4 : Math.sqrt(within.flow * beyond.flow);
    }
}
