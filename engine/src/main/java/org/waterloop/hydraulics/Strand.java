package org.waterloop.hydraulics;

import java.util.Arrays;
import org.waterloop.hydraulics.law.Friction;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Pipe;
import org.waterloop.model.Valve;

/** Links of branches or of chains, in the order in which they are worked through. It is immutable. */
final class Strand {
    /** Each link's number in the network. */
    final int[] link;

    /** The node that the link leads to, and 1 or -1 for whether that is its end node. */
    final int[] node;

    final double[] sign;

    /** A throttle counts as a pipe of no length. */
    final Friction friction;

    Strand(Network network, int[] link, int[] node) {
        this.link = link;
        this.node = node;
        sign = new double[link.length];
        Pipe[] pipes = new Pipe[link.length];
        for (int index = 0; index < pipes.length; index++) {
            sign[index] = network.to[link[index]] == node[index] ? 1 : -1;
            pipes[index] = asPipe(network.link(link[index]));
        }
        friction = Friction.of(Arrays.asList(pipes), network.model().options());
    }

    private static Pipe asPipe(Link link) {
        return link instanceof Valve valve
                ? Pipe.of(valve.id(), valve.from(), valve.to(), 0, valve.diameter(), 1)
                        .withMinorLoss(valve.status() == LinkStatus.ACTIVE ? valve.setting() : valve.minorLoss())
                : (Pipe) link;
    }

    void writeFlows(double[] flows, double[] into) {
        for (int index = 0; index < link.length; index++) {
            into[link[index]] = sign[index] * flows[index];
        }
    }

    void readFlows(double[] from, double[] flows) {
        for (int index = 0; index < link.length; index++) {
            flows[index] = sign[index] * from[link[index]];
        }
    }
}
