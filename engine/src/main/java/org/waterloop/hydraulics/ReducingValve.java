package org.waterloop.hydraulics;

/** Keeps the head behind it from rising above its setting. */
record ReducingValve(
        @Override int link,
        @Override int heldNode,
        @Override double datum) implements PressureValve {
    @Override
    public LinkState wanted(State state, boolean converged) {
        double above = heldHead(state) + state.headTolerance;
        double below = heldHead(state) - state.headTolerance;
        LinkState present = state.state[link];
        if (!present.isOpen()) {
            if (state.upstream(link) >= above && state.downstream(link) < below) {
                return LinkState.ACTIVE;
            }
            return state.downstream(link) < below && state.drop(link) > state.headTolerance
                    ? LinkState.OPEN
                    : LinkState.CLOSED;
        }
        if (state.flowsBackwards(link)) {
            return LinkState.CLOSED;
        }
        if (present == LinkState.ACTIVE) {
            return state.upstream(link) - state.openLoss(link) < below ? LinkState.OPEN : present;
        }
        return state.downstream(link) >= above ? LinkState.ACTIVE : LinkState.OPEN;
    }
}
