package org.waterloop.hydraulics;

import org.jspecify.annotations.Nullable;

/** What a full or empty tank does to its links: it works as a check valve or, if it throttles, as a float valve. */
final class TankLimits {
    private final State state;
    private final Network network;
    private final Links links;

    TankLimits(State state, Links links) {
        this.state = state;
        this.links = links;
        network = state.network;
    }

    /** The state that follows from the levels alone. */
    LinkState beforeSolving(int link) {
        LinkState present = state.state[link];
        if (present == LinkState.THROTTLED) {
            return links.floatValve(link).isNeeded(state) ? present : links.commanded(link);
        }
        if (isOneWay(link) && refuses(link, 1) && floatValveFor(link) == null) {
            return LinkState.BLOCKED_BY_TANK;
        }
        return present == LinkState.BLOCKED_BY_TANK && !refuses(link, 1) && !refuses(link, -1)
                ? links.commanded(link)
                : present;
    }

    /** The state that a tank forces on the link, or null if it leaves the link free. */
    @Nullable
    LinkState imposed(int link) {
        LinkState present = state.state[link];
        if (present == LinkState.THROTTLED) {
            return keepThrottling(links.floatValve(link));
        }
        if (!isRefused(link)) {
            return null;
        }
        FloatValve valve = floatValveFor(link);
        if (valve == null) {
            return LinkState.BLOCKED_BY_TANK;
        }
        if (present != LinkState.BLOCKED_BY_TANK && !(present.isOpen() && valve.isOverrun(state))) {
            return null;
        }
        return valve.room(state) > state.flowTolerance ? LinkState.THROTTLED : LinkState.BLOCKED_BY_TANK;
    }

    private @Nullable LinkState keepThrottling(FloatValve valve) {
        if (valve.room(state) < state.flowTolerance / 2) {
            return LinkState.BLOCKED_BY_TANK;
        }
        boolean ownLimit = links.device(valve.link()) instanceof Regulator own
                && links.isFree(own)
                && own.wanted(state, true) == LinkState.ACTIVE;
        return ownLimit || valve.fallsShort(state) ? null : LinkState.THROTTLED;
    }

    /** The float valve that would act on the link in the direction in which it is pushed, or null if there is none. */
    @Nullable
    FloatValve floatValveFor(int link) {
        double push = state.state[link].isOpen() ? state.flow[link] : state.drop(link);
        int direction = isOneWay(link) || push > 0 ? 1 : -1;
        int giver = direction > 0 ? network.from[link] : network.to[link];
        int taker = network.otherEnd(link, giver);
        int tank = state.full[taker] ? taker : giver;
        return state.full[taker] != state.empty[giver] && state.throttles[tank]
                ? new FloatValve(link, tank, direction)
                : null;
    }

    private boolean isOneWay(int link) {
        Device device = links.device(link);
        return device != null && device.isOneWay(state);
    }

    private boolean refuses(int link, int direction) {
        int giver = direction > 0 ? network.from[link] : network.to[link];
        return state.empty[giver] || state.full[network.otherEnd(link, giver)];
    }

    /** Whether the link carries water in a direction that a tank refuses, or would if it were open. */
    private boolean isRefused(int link) {
        boolean forwards = refuses(link, 1);
        if (isOneWay(link) || forwards == refuses(link, -1)) {
            return forwards;
        }
        double refused = forwards ? 1 : -1;
        return state.state[link].isOpen()
                ? refused * state.flow[link] > state.flowTolerance
                : state.state[link] == LinkState.BLOCKED_BY_TANK && refused * state.drop(link) >= -state.headTolerance;
    }
}
