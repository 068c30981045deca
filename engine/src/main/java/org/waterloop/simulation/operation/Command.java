package org.waterloop.simulation.operation;

import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.Action;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Pump;

/**
 * An {@link Action} with its target looked up.
 *
 * @param target a link, or a node if the action sets a head
 */
record Command(Action action, int target, boolean pump) {
    static Command of(Action action, Network network) {
        if (action instanceof Action.SetHead set) {
            return new Command(action, network.nodeIndex(set.node()), false);
        }
        int link = network.linkIndex(action.target().name());
        return new Command(action, link, network.link(link) instanceof Pump);
    }

    /** What a link is told to do. */
    record Order(LinkStatus status, double setting) {}

    boolean setsHead() {
        return action instanceof Action.SetHead;
    }

    /** The order for the link, which keeps its setting unless it is a pump or is given another. */
    Order order(Hydraulics hydraulics) {
        if (action instanceof Action.SetSetting set) {
            LinkStatus running = set.setting() > 0 ? LinkStatus.OPEN : LinkStatus.CLOSED;
            return new Order(pump ? running : LinkStatus.ACTIVE, set.setting());
        }
        LinkStatus status = ((Action.SetStatus) action).status();
        return new Order(status, pump ? (status == LinkStatus.OPEN ? 1 : 0) : hydraulics.setting(target));
    }

    boolean wouldChange(Hydraulics hydraulics) {
        if (setsHead()) {
            return true;
        }
        if (hydraulics.isOut(target)) {
            return false;
        }
        Order order = order(hydraulics);
        return order.status() != hydraulics.status(target)
                || (order.status() != LinkStatus.CLOSED && order.setting() != hydraulics.setting(target));
    }

    /** Tells whether that changed anything. */
    boolean carryOut(Hydraulics hydraulics, Storage storage) {
        if (action instanceof Action.SetHead set) {
            return storage.setHead(target, set.head());
        }
        boolean changes = wouldChange(hydraulics);
        if (changes) {
            Order order = order(hydraulics);
            hydraulics.command(target, order.status(), order.setting());
        }
        return changes;
    }
}
