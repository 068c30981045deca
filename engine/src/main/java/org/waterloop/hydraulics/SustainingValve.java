package org.waterloop.hydraulics;

/** Keeps the head before it from falling below its setting. */
record SustainingValve(
        @Override int link,
        @Override int heldNode,
        @Override double datum) implements PressureValve {
    @Override
    public LinkState wanted(State state, boolean converged) {
        double above = heldHead(state) + state.headTolerance;
        double below = heldHead(state) - state.headTolerance;
        LinkState present = state.state[link];
        if (!present.isOpen()) {
            if (state.drop(link) <= state.headTolerance || state.upstream(link) < above) {
                return LinkState.CLOSED;
            }
            return state.downstream(link) > above ? LinkState.OPEN : LinkState.ACTIVE;
        }
        if (state.flowsBackwards(link)) {
            return LinkState.CLOSED;
        }
        if (present == LinkState.ACTIVE) {
            return state.downstream(link) + state.openLoss(link) > above ? LinkState.OPEN : present;
        }
        return state.upstream(link) < below ? LinkState.ACTIVE : LinkState.OPEN;
    }
}
