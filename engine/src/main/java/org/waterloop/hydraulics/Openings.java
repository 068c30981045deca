package org.waterloop.hydraulics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waterloop.hydraulics.law.Physics;
import org.waterloop.model.Junction;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;

/** Holes of one kind, each of which lets out K p^n at its junction: emitters, or one of the two terms of leakage. */
final class Openings {
    /** Nearer to no pressure than this, the slope of the law is taken here. */
    private static final double LEAST_PRESSURE = 1e-7;

    private static final double DISCHARGE = 0.6 * Math.sqrt(2 * Physics.GRAVITY);

    private final State state;
    private final boolean[] cutOff;
    private final int[] nodes;
    private final double[] coefficient;
    private final double exponent;
    private final boolean backflow;
    private final double[] flow;
    private final double[] conductance;
    private final double[] trial;

    private Openings(State state, boolean[] cutOff, double[] byJunction, double exponent, boolean backflow) {
        this.state = state;
        this.cutOff = cutOff;
        this.exponent = exponent;
        this.backflow = backflow;
        nodes = IntStream.range(0, byJunction.length)
                .filter(node -> byJunction[node] > 0)
                .toArray();
        coefficient = Arrays.stream(nodes).mapToDouble(node -> byJunction[node]).toArray();
        flow = new double[nodes.length];
        conductance = new double[nodes.length];
        trial = new double[nodes.length];
    }

    static Openings emitters(State state, boolean[] cutOff) {
        Network network = state.network;
        Options options = network.model().options();
        double[] coefficients = new double[network.junctionCount];
        Arrays.setAll(coefficients, node -> ((Junction) network.node(node)).emitter());
        return new Openings(
                state,
                cutOff,
                coefficients,
                options.get(Options.EMITTER_EXPONENT),
                options.get(Options.EMITTER_BACKFLOW));
    }

    /** Cracks leak through a fixed area, and through one that grows with pressure. A pipe's junctions share both. */
    static List<Openings> leaks(State state, boolean[] cutOff) {
        Network network = state.network;
        double[] fixed = new double[network.junctionCount];
        double[] growing = new double[network.junctionCount];
        for (int link = 0; link < network.pipeCount; link++) {
            Pipe pipe = (Pipe) state.link(link);
            if (pipe.cracks().area() > 0 || pipe.cracks().expansion() > 0) {
                int[] ends = IntStream.of(network.from[link], network.to[link])
                        .filter(node -> node < network.junctionCount)
                        .toArray();
                for (int node : ends) {
                    fixed[node] += DISCHARGE * pipe.cracks().area() * pipe.length() / ends.length;
                    growing[node] += DISCHARGE * pipe.cracks().expansion() * pipe.length() / ends.length;
                }
            }
        }
        return List.of(
                new Openings(state, cutOff, fixed, 0.5, false), new Openings(state, cutOff, growing, 1.5, false));
    }

    /** Takes the sizes that another has for the same holes. */
    void resize(Openings other) {
        for (int index = 0; index < nodes.length; index++) {
            coefficient[index] = other.coefficient[Arrays.binarySearch(other.nodes, nodes[index])];
        }
    }

    void copy(Openings other) {
        State.copy(other.coefficient, coefficient);
        State.copy(other.flow, flow);
    }

    boolean isEmpty() {
        return nodes.length == 0;
    }

    double total() {
        return nodes.length == 0 ? 0 : Arrays.stream(flow).sum();
    }

    /** Adds the present flows to the junctions' outflow, after shutting the holes that are cut off. */
    void addToOutflow() {
        for (int index = 0; index < nodes.length; index++) {
            flow[index] = cutOff[nodes[index]] ? 0 : flow[index];
            state.outflow[nodes[index]] += flow[index];
        }
    }

    private double pressure(int index) {
        return state.head[nodes[index]] - state.network.elevation[nodes[index]];
    }

    private double flowAt(int index, double pressure) {
        return pressure <= 0 && !backflow
                ? 0
                : Math.copySign(coefficient[index] * Math.pow(Math.abs(pressure), exponent), pressure);
    }

    private double pressureAt(int index) {
        return Math.copySign(Math.pow(Math.abs(flow[index]) / coefficient[index], 1 / exponent), flow[index]);
    }

    /** Newton's method is safe along the convex side of the law: from the flow for n up to 1, else from the pressure. */
    void assemble(double[] weights, double[] surplus) {
        for (int index = 0; index < nodes.length; index++) {
            int node = nodes[index];
            double pressure = pressure(index);
            conductance[index] = 0;
            trial[index] = 0;
            if (cutOff[node]) {
                surplus[node] -= Linearisation.CUT_OFF_PULL * coefficient[index];
            } else if (backflow || pressure > 0 || flow[index] > 0) {
                double touch = flow[index] != 0 && (exponent <= 1 || pressure <= 0) ? pressureAt(index) : pressure;
                conductance[index] = exponent
                        * coefficient[index]
                        * Math.pow(Math.max(Math.abs(touch), LEAST_PRESSURE), exponent - 1);
                trial[index] = flowAt(index, touch) + conductance[index] * (pressure - touch) - flow[index];
                weights[node] += conductance[index];
                surplus[node] -= trial[index];
            }
        }
    }

    void update(double[] headChange, double relaxation, Movement movement) {
        for (int index = 0; index < nodes.length; index++) {
            double wanted = trial[index] + conductance[index] * headChange[nodes[index]];
            double step = backflow ? relaxation * wanted : Math.max(relaxation * wanted, -flow[index]);
            flow[index] += step;
            state.outflow[nodes[index]] += step;
            movement.add(wanted, flow[index], relaxation * wanted - step);
        }
    }

    /** A junction whose outflow does not fit its pressure, or -1. */
    int unsettled() {
        for (int index = 0; index < nodes.length; index++) {
            double pressure = pressure(index);
            if (!cutOff[nodes[index]]
                    && Math.abs(flowAt(index, pressure) - flow[index]) > 1e-4 * Math.abs(flow[index])
                    && Math.abs(pressureAt(index) - pressure) > 1e-5) {
                return nodes[index];
            }
        }
        return -1;
    }
}
