package org.waterloop.hydraulics;

import java.util.Arrays;
import org.waterloop.model.Junction;
import org.waterloop.model.Options;

/**
 * What users get. Above its threshold a junction gets all it asks for, at the minimum pressure nothing, and in between
 * a share that grows with the pressure. Only junctions in between, or about to be, take part in the linear system.
 */
final class Consumption {
    /** The pressure at which a rationed junction gets everything: in effect it takes what comes, at no pressure. */
    private static final double RATIONED_BAND = 0.1;
    /** The curve is flat or upright at its foot, so its slope is taken no lower than at this share. */
    private static final double LEAST_SHARE = 1e-3;

    private static final double HEAVIEST_DRAG = 8;
    private static final double SHARE_TOLERANCE = 1e-4;
    private static final double HEAD_TOLERANCE = 1e-5;

    private final State state;
    private final boolean[] cutOff;
    private final double exponent;
    private final double minimumPressure;
    /** The height over which a junction's share rises from nothing to all; 0 where demand is fixed. */
    private final double[] band;
    /** The junctions with a threshold, followed by those that are rationed for this one solve. */
    private final int[] dependent;

    private final int permanentCount;
    private int count;
    private final double[] conductance;
    private final double[] trial;
    private final boolean[] between;
    private double drag;

    /** Where the junctions that take part in this iteration start among the dependent ones. */
    private int start;

    Consumption(State state, boolean[] cutOff) {
        this.state = state;
        this.cutOff = cutOff;
        Network network = state.network;
        Options options = network.model().options();
        exponent = options.get(Options.PRESSURE_EXPONENT);
        minimumPressure = options.get(Options.MINIMUM_PRESSURE);
        double global = options.get(Options.PRESSURE_DRIVEN) ? options.get(Options.PRESSURE_THRESHOLD) : 0;
        band = new double[network.junctionCount];
        dependent = new int[band.length];
        conductance = new double[band.length];
        trial = new double[band.length];
        between = new boolean[band.length];
        for (int node = 0; node < band.length; node++) {
            Double own = ((Junction) network.node(node)).pressureThreshold();
            double threshold = own == null ? global : own;
            if (threshold > 0) {
                band[node] = Math.max(threshold - minimumPressure, RATIONED_BAND / 100);
                dependent[count++] = node;
            }
        }
        permanentCount = count;
    }

    void copy(Consumption other) {
        State.copy(other.band, band);
        System.arraycopy(other.dependent, 0, dependent, 0, other.count);
        count = other.count;
    }

    double neededHead(int node) {
        return state.network.elevation[node] + minimumPressure + band[node];
    }

    double shareAt(int node, double head) {
        double pressure = head - state.network.elevation[node] - minimumPressure;
        if (pressure >= band[node]) {
            return 1;
        }
        return pressure <= 0 ? 0 : shareOf(pressure / band[node]);
    }

    /** Takes new demands. A junction that was short starts from the same share of its new demand. */
    void ask(double[] demands) {
        for (int index = 0; index < permanentCount; index++) {
            int node = dependent[index];
            trial[index] = state.demand[node] > 0 && demands[node] > 0 ? state.delivered[node] / state.demand[node] : 1;
        }
        for (int index = permanentCount; index < count; index++) {
            band[dependent[index]] = 0;
        }
        count = permanentCount;
        System.arraycopy(demands, 0, state.demand, 0, demands.length);
        System.arraycopy(demands, 0, state.delivered, 0, demands.length);
        for (int index = 0; index < count; index++) {
            state.delivered[dependent[index]] *= trial[index];
        }
    }

    /** Makes a fixed demand give way to the pressure until the next demands come; false if it already does. */
    boolean ration(int node) {
        if (band[node] > 0 || state.demand[node] <= 0) {
            return false;
        }
        band[node] = RATIONED_BAND;
        dependent[count++] = node;
        return true;
    }

    /** The rationed junctions that get less than they ask for. */
    int[] starved() {
        return count == permanentCount
                ? new int[0]
                : Arrays.stream(dependent, permanentCount, count)
                        .filter(node -> !cutOff[node] && state.delivered[node] < state.demand[node])
                        .toArray();
    }

    boolean isFixed() {
        return count == 0;
    }

    /** Whether the junctions before this one get all they ask for, if they have water. */
    boolean suppliesAllBefore(int end) {
        for (int index = 0; index < count && dependent[index] < end; index++) {
            int node = dependent[index];
            if (state.delivered[node] < state.demand[node] && !cutOff[node]) {
                return false;
            }
        }
        return count == permanentCount;
    }

    private double pressure(int node) {
        return state.head[node] - state.network.elevation[node] - minimumPressure;
    }

    private boolean isAtBound(int node) {
        double delivered = state.delivered[node];
        return (delivered >= state.demand[node] && pressure(node) >= band[node])
                || state.demand[node] <= 0
                || cutOff[node]
                || (delivered <= 0 && pressure(node) <= 0);
    }

    private double pressureFor(int node, double share) {
        return band[node] * (exponent == 1 ? share : exponent == 0.5 ? share * share : Math.pow(share, 1 / exponent));
    }

    /** The two usual exponents go without {@code Math.pow}, which would take as long as all the rest. */
    private double shareOf(double part) {
        return exponent == 1 ? part : exponent == 0.5 ? Math.sqrt(part) : Math.pow(part, exponent);
    }

    /**
     * Junctions at a bound do not answer to the head, so where all of them are, nothing stops the heads from leaping past
     * the few that should be in between. A cautious iteration therefore lets them drag at the head, as if each began to
     * change at once. The drag moves no water, and fades while no junction changes sides.
     */
    void assemble(int first, double[] weights, double[] surplus, boolean cautious) {
        int found = Arrays.binarySearch(dependent, 0, permanentCount, first);
        start = found < 0 ? -found - 1 : found;
        boolean sidesChanged = false;
        for (int index = start; index < count; index++) {
            int node = dependent[index];
            boolean free = !isAtBound(node);
            sidesChanged |= free != between[index];
            between[index] = free;
        }
        drag = cautious ? (drag == 0 ? 1 : sidesChanged ? Math.min(HEAVIEST_DRAG, 2 * drag) : drag / 2) : 0;
        for (int index = start; index < count; index++) {
            int node = dependent[index];
            conductance[index] = 0;
            if (between[index]) {
                double share = state.delivered[node] / state.demand[node];
                double slopeShare = Math.max(share, LEAST_SHARE);
                conductance[index] = exponent * state.demand[node] * slopeShare / pressureFor(node, slopeShare);
                trial[index] = conductance[index] * (pressure(node) - pressureFor(node, share));
                surplus[node] -= trial[index];
            } else if (cautious && state.demand[node] > 0 && !cutOff[node]) {
                conductance[index] = drag * state.demand[node] / Math.max(pressure(node), band[node] - pressure(node));
            }
            weights[node] += conductance[index];
        }
    }

    /** Follows a change in heads. */
    void update(double[] headChange, double relaxation, Movement movement) {
        double change = 0;
        double total = 0;
        double clipped = 0;
        for (int index = start; index < count; index++) {
            int node = dependent[index];
            if (!between[index]) {
                clipped += Math.abs(conductance[index] * headChange[node]);
                continue;
            }
            double demand = state.demand[node];
            double before = state.delivered[node];
            double wanted = trial[index] + conductance[index] * headChange[node];

            double after = Math.max(0, Math.min(before + relaxation * wanted, demand));
            state.delivered[node] = after;
            state.outflow[node] += after - before;
            change += Math.abs(wanted);
            total += after;
            clipped += Math.abs(relaxation * wanted - (after - before));
        }
        movement.add(change, total, clipped);
    }

    /** A junction whose delivery does not fit its pressure, or -1. */
    int unsettled() {
        for (int index = 0; index < count; index++) {
            int node = dependent[index];
            if (!isAtBound(node)) {
                double share = state.delivered[node] / state.demand[node];
                double fitting = shareAt(node, state.head[node]);
                if (Math.abs(fitting - share) > SHARE_TOLERANCE
                        && Math.abs(pressure(node) - pressureFor(node, share)) > HEAD_TOLERANCE) {
                    return node;
                }
            }
        }
        return -1;
    }
}
