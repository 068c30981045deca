package org.waterloop.hydraulics;

import java.util.HashMap;
import java.util.Map;

/**
 * Lets each chain of links in series take part in an iteration as one link, with the flow of its first. The step is the very
 * one that the links would take together.
 */
final class Chains {
    private final State state;
    private final Folding folding;
    private final Strand strand;
    private final int[] start;

    // For each link. The offset is what has left the chain before it.
    private final double[] flow;
    private final double[] loss;
    private final double[] gradient;
    private final double[] offset;

    // For each chain.
    private final double[] chainLoss;
    private final double[] conductance;
    private final double[] trial;

    /** The chains whose flow does not follow from the heads, each with its closed link, or with -1 if it is just cut off. */
    private final Map<Integer, Integer> still = new HashMap<>();

    private int[] stillChains = {};
    private boolean frictionIsCurrent;
    private boolean sumsAreCurrent;

    Chains(State state) {
        this.state = state;
        folding = state.network.folding;
        strand = folding.chains;
        start = folding.chainStart;
        flow = new double[strand.link.length];
        loss = new double[flow.length];
        gradient = new double[flow.length];
        offset = new double[flow.length];
        chainLoss = new double[folding.from.length];
        conductance = new double[chainLoss.length];
        trial = new double[chainLoss.length];
    }

    void readFlows() {
        strand.readFlows(state.flow, flow);
        frictionIsCurrent = false;
        sumsAreCurrent = false;
    }

    /** Looks for closed links only if some link of a branch or chain was ever told anything. */
    void follow(boolean[] cutOff, boolean commanded) {
        still.clear();
        for (int chain = 0; chain < trial.length; chain++) {
            if (cutOff[folding.from[chain]] && cutOff[folding.to[chain]]) {
                still.put(chain, -1);
            }
            for (int index = start[chain + 1] - 1; commanded && index >= start[chain]; index--) {
                if (!state.state[strand.link[index]].isOpen()) {
                    still.put(chain, index);
                }
            }
        }
        stillChains = new int[still.size()];
        int count = 0;
        for (int chain : still.keySet()) {
            stillChains[count++] = chain;
        }
        sumsAreCurrent = false;
    }

    /** Hands the loads within each chain on to its end. */
    void carry(double[] load) {
        int[] node = strand.node;
        for (int chain = 0; chain < trial.length; chain++) {
            int last = start[chain + 1] - 1;
            double sum = 0;
            for (int index = start[chain]; index < last; index++) {
                sum += load[node[index]];
                offset[index + 1] = sum;
            }
            load[node[last]] += sum;
        }
        sumsAreCurrent = false;
    }

    private void refresh() {
        if (!frictionIsCurrent) {
            strand.friction.evaluate(0, flow.length, flow, loss, gradient);
            frictionIsCurrent = true;
        }
        if (!sumsAreCurrent) {
            sum();
            for (int chain : stillChains) {
                chainLoss[chain] = 0;
                conductance[chain] =
                        closedIn(chain) < 0 ? Linearisation.CUT_OFF_CONDUCTANCE : Linearisation.CLOSED_CONDUCTANCE;
            }
            sumsAreCurrent = true;
        }
    }

    private int closedIn(int chain) {
        return still.getOrDefault(chain, -1);
    }

    private double stillFlow(int chain) {
        return closedIn(chain) < 0 ? 0 : offset[closedIn(chain)];
    }

    /** After new demands the flows do not balance within a chain; its loss is that of the flows that do. */
    private void sum() {
        for (int chain = 0; chain < trial.length; chain++) {
            int index = start[chain];
            int end = start[chain + 1];
            double first = flow[index];
            double losses = loss[index];
            double gradients = gradient[index];
            while (++index != end) {
                losses += loss[index] + gradient[index] * (first - offset[index] - flow[index]);
                gradients += gradient[index];
            }
            chainLoss[chain] = losses;
            conductance[chain] = 1 / gradients;
        }
    }

    void assemble(double[] weights, double[] surplus) {
        refresh();
        int[] from = folding.from;
        int[] to = folding.to;
        int[] slot = folding.slot;
        double[] head = state.head;
        for (int chain : stillChains) {
            flow[start[chain]] = stillFlow(chain);
        }
        for (int chain = 0; chain < trial.length; chain++) {
            double atPresentHeads =
                    flow[start[chain]] + conductance[chain] * (head[from[chain]] - head[to[chain]] - chainLoss[chain]);
            trial[chain] = atPresentHeads;
            surplus[from[chain]] -= atPresentHeads;
            surplus[to[chain]] += atPresentHeads;
            weights[slot[chain]] += conductance[chain];
        }
    }

    void update(double[] headChange, double relaxation, Movement movement) {
        int[] from = folding.from;
        int[] to = folding.to;
        for (int chain = 0; chain < trial.length; chain++) {
            trial[chain] += conductance[chain] * (headChange[from[chain]] - headChange[to[chain]]);
        }
        for (int chain : stillChains) {
            trial[chain] = stillFlow(chain);
        }
        move(relaxation, movement);
        frictionIsCurrent = false;
        sumsAreCurrent = false;
    }

    private void move(double relaxation, Movement movement) {
        int[] chainOf = folding.chainOf;
        double change = 0;
        double total = 0;
        for (int index = 0; index < flow.length; index++) {
            double step = trial[chainOf[index]] - offset[index] - flow[index];
            flow[index] += relaxation * step;
            change += Math.abs(step);
            total += Math.abs(flow[index]);
        }
        movement.add(change, total, (1 - relaxation) * change);
    }

    /** Whether each chain's loss fits its heads as closely as is asked of its link with the least flow. */
    boolean areSettled(Tolerance tolerance) {
        refresh();
        double[] head = state.head;
        for (int chain = 0; chain < trial.length; chain++) {
            double upstream = head[folding.from[chain]];
            double downstream = head[folding.to[chain]];
            double error = Math.abs(upstream - downstream - chainLoss[chain]);
            if (tolerance.isExceeded(
                            error - Tolerance.rounding(upstream, downstream), conductance[chain], leastFlow(chain))
                    && !still.containsKey(chain)) {
                return false;
            }
        }
        return true;
    }

    /**
     * The smaller of the flows at a chain's ends, or 0 if they are opposed, without a branch. Only an inflow part way can leave
     * a link between them with less.
     */
    private double leastFlow(int chain) {
        double first = flow[start[chain]];
        double last = flow[start[chain + 1] - 1];
        double least = (Math.abs(first + last) - Math.abs(first - last)) / 2;
        return (least + Math.abs(least)) / 2;
    }

    /** What a chain's loss is off is spread over its links. */
    void write() {
        refresh();
        strand.writeFlows(flow, state.flow);
        int[] node = strand.node;
        double[] head = state.head;
        for (int chain = 0; chain < trial.length; chain++) {
            double level = head[folding.from[chain]];
            double missing = conductance[chain] * (level - head[folding.to[chain]] - chainLoss[chain]);
            for (int index = start[chain], last = start[chain + 1] - 1; index != last; index++) {
                level -= loss[index] + gradient[index] * missing;
                head[node[index]] = level;
            }
        }
        for (int chain : stillChains) {
            for (int index = start[chain + 1] - 1; closedIn(chain) >= 0 && index > closedIn(chain); index--) {
                head[node[index - 1]] = head[node[index]] + loss[index];
            }
        }
    }
}
