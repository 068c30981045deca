package org.waterloop.hydraulics;

/** A pipe that closes against backward flow. */
record CheckValve(@Override int link) implements Device {
    @Override
    public LinkState wanted(State state, boolean converged) {
        double drop = state.drop(link);
        if (drop < -state.headTolerance || state.flowsBackwards(link)) {
            return LinkState.CLOSED;
        }
        return drop > state.headTolerance ? LinkState.OPEN : state.state[link];
    }

    @Override
    public boolean isOneWay(State state) {
        return true;
    }
}
