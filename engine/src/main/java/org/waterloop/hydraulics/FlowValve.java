package org.waterloop.hydraulics;

/** Limits the flow. Where the network gives less, it stands open, also to backward flow. */
record FlowValve(@Override int link) implements Regulator {
    @Override
    public double regulatedFlow(State state) {
        return state.setting[link];
    }

    @Override
    public LinkState wanted(State state, boolean converged) {
        if (state.state[link] == LinkState.ACTIVE) {
            double setting = state.setting[link];
            return state.drop(link) < state.resistance[link] * setting * setting - state.headTolerance
                    ? LinkState.SHORT_OF_SETTING
                    : LinkState.ACTIVE;
        }
        return state.flow[link] > state.setting[link] + 1e-3 * state.flowTolerance
                ? LinkState.ACTIVE
                : LinkState.SHORT_OF_SETTING;
    }
}
