package org.waterloop.hydraulics;

/**
 * A link that is throttled so that a full tank takes only what it gives out, or an empty one gives only what it takes.
 * Several such links at one tank share that flow equally.
 *
 * @param direction 1 if the tank refuses flow from the link's start to its end, and -1 if the other way
 */
record FloatValve(@Override int link, int tank, int direction) implements Regulator {
    /** What the links that are not throttled leave room for, apart from this link itself. */
    double room(State state) {
        Network network = state.network;
        double inflow = 0;
        for (int number = 0; number < network.degree(tank); number++) {
            int other = network.linkAt(tank, number);
            if (other != link && state.state[other].isOpen() && state.state[other] != LinkState.THROTTLED) {
                inflow += network.to[other] == tank ? state.flow[other] : -state.flow[other];
            }
        }
        return fills(state) ? -inflow : inflow;
    }

    private boolean fills(State state) {
        return (state.network.to[link] == tank) == (direction > 0);
    }

    /** Whether the tank is still at the limit that this link would push it past. */
    boolean isNeeded(State state) {
        return state.throttles[tank] && (fills(state) ? state.full[tank] : state.empty[tank]);
    }

    /** Whether the tank, with its links as they are, would pass its limit. */
    boolean isOverrun(State state) {
        return (fills(state) ? 1 : -1) * state.inflow(tank) > 2 * state.flowTolerance;
    }

    @Override
    public double regulatedFlow(State state) {
        int sharing = 0;
        for (int number = 0; number < state.network.degree(tank); number++) {
            sharing += state.state[state.network.linkAt(tank, number)] == LinkState.THROTTLED ? 1 : 0;
        }
        return direction * Math.max(0, room(state)) / sharing;
    }

    /** Throttling can only add to a link's loss; if the heads do not even cover that, the link must be wide open. */
    boolean fallsShort(State state) {
        return direction * (state.drop(link) - state.loss[link]) < -state.headTolerance;
    }
}
