package org.waterloop.hydraulics;

import org.waterloop.model.LinkStatus;

/** A regulator that, while active, holds the head at one of its nodes and passes whatever balances that node. */
sealed interface PressureValve extends Regulator permits ReducingValve, SustainingValve {
    int heldNode();

    /** The level from which the setting is measured. */
    double datum();

    default double heldHead(State state) {
        return datum() + state.setting[link()];
    }

    @Override
    default double regulatedFlow(State state) {
        double surplus = state.inflow(heldNode()) - state.outflow[heldNode()];
        return state.flow[link()] + (heldNode() == state.network.from[link()] ? surplus : -surplus);
    }

    @Override
    default boolean isOneWay(State state) {
        return state.status[link()] == LinkStatus.ACTIVE;
    }
}
