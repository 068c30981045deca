package org.waterloop.hydraulics;

import org.waterloop.hydraulics.law.Physics;

/** Forces a drop from its start node to its end node, unless it would lose more than that wide open. */
record BreakerValve(@Override int link) implements Device {
    @Override
    public void linearise(State state) {
        double setting = state.setting[link];
        if (state.state[link] == LinkState.ACTIVE && setting != 0 && state.openLoss(link) <= setting) {
            state.setLaw(link, setting + Physics.LEAST_GRADIENT * state.flow[link], Physics.LEAST_GRADIENT);
        }
    }
}
