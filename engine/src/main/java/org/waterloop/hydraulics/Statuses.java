package org.waterloop.hydraulics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Tank;

/** Lets devices, and links at full or empty tanks, take the state that the heads and flows call for. */
final class Statuses {
    private final State state;
    private final Network network;
    private final Links links;
    private final Connectivity connectivity;
    private final TankLimits limits;
    /** The links that can change by themselves. */
    private final int[] automatic;

    private final int[] pressureValves;
    private final int[] others;
    /** Links that keep their state for the rest of this solve. */
    private final BitSet held = new BitSet();

    Statuses(State state, Links links, Connectivity connectivity) {
        this.state = state;
        this.links = links;
        this.connectivity = connectivity;
        network = state.network;
        limits = new TankLimits(state, links);
        automatic = IntStream.range(0, network.linkCount())
                .filter(link -> links.device(link) != null || isTank(network.from[link]) || isTank(network.to[link]))
                .toArray();
        pressureValves = Arrays.stream(automatic)
                .filter(link -> links.device(link) instanceof PressureValve)
                .toArray();
        others = Arrays.stream(automatic)
                .filter(link -> !(links.device(link) instanceof PressureValve))
                .toArray();
    }

    private boolean isTank(int node) {
        return node >= network.junctionCount && network.node(node) instanceof Tank;
    }

    /** Starts a solve: what was held is free again, and what the tanks' levels alone decide is decided. */
    void begin() {
        held.clear();
        for (int link : automatic) {
            if (state.status[link] != LinkStatus.CLOSED) {
                boolean stalled =
                        state.state[link] == LinkState.SHORT_OF_HEAD && links.device(link) instanceof PowerPump;
                apply(link, stalled ? LinkState.OPEN : state.state[link]);
                apply(link, limits.beforeSolving(link));
            }
        }
    }

    boolean checkPressureValves() {
        return check(pressureValves, false);
    }

    boolean checkOthers(boolean converged) {
        return check(others, converged);
    }

    private boolean check(int[] candidates, boolean converged) {
        boolean changed = false;
        for (int link : candidates) {
            changed |= apply(link, wanted(link, converged));
        }
        return changed;
    }

    /** The links that want another state than they have. */
    int[] restless() {
        return Arrays.stream(automatic)
                .filter(link -> wanted(link, true) != state.state[link])
                .toArray();
    }

    boolean apply(int link, LinkState next) {
        boolean changed = next != state.state[link];
        if (changed && next == LinkState.THROTTLED) {
            links.throttle(Objects.requireNonNull(limits.floatValveFor(link)));
        } else if (changed) {
            links.change(link, next);
        }
        return changed;
    }

    void hold(int link, LinkState kept) {
        apply(link, kept);
        held.set(link);
    }

    /** A float valve whose flow comes back to its own tank may never settle. Tells whether any was closed, and lists it. */
    boolean closeFloatValves(List<Integer> closed) {
        int[] throttled = Arrays.stream(automatic)
                .filter(link -> state.state[link] == LinkState.THROTTLED)
                .toArray();
        for (int link : throttled) {
            hold(link, LinkState.BLOCKED_BY_TANK);
            closed.add(link);
        }
        return throttled.length > 0;
    }

    /** Of a link's two states the closed one is safe: it cannot let water run the wrong way. */
    void holdSafely(int link, LinkState wanted) {
        Device device = links.device(link);
        LinkState kept = state.state[link].isOpen() ? wanted : state.state[link];
        hold(link, kept.isOpen() && device != null && device.isOneWay(state) ? LinkState.CLOSED : kept);
    }

    LinkState wanted(int link, boolean converged) {
        LinkState present = state.state[link];
        if (state.status[link] == LinkStatus.CLOSED
                || held.get(link)
                || (present.isOpen() && connectivity.cutOff[network.from[link]])) {
            return present;
        }
        LinkState imposed = limits.imposed(link);
        if (imposed != null) {
            return imposed;
        }
        if (present == LinkState.BLOCKED_BY_TANK || present == LinkState.THROTTLED) {
            return links.commanded(link);
        }
        Device device = links.device(link);
        return device != null && links.isFree(device) ? device.wanted(state, converged) : present;
    }
}
