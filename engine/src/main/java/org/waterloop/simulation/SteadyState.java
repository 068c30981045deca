package org.waterloop.simulation;

import java.util.Arrays;
import org.waterloop.hydraulics.Hydraulics;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Pump;

/**
 * The hydraulics at one time, in the numbering of the network. Nobody changes the arrays, so those that are the same as
 * another, or as those of the step before, are shared.
 *
 * @param outflow for junctions all that leaves the network, for other nodes their net inflow
 * @param states the ordinals of the links' states
 * @param settings of the links behind the pipes; NaN for a valve that is not working to one
 */
@SuppressWarnings("ArrayRecordComponent") // Copies of arrays this large would cost more than the solving.
record SteadyState(
        long time,
        double[] head,
        float[] flow,
        float[] outflow,
        float[] entered,
        float[] delivered,
        byte[] states,
        float[] settings) {
    /** One to be filled in. */
    static SteadyState blank(long time, Network network) {
        int nodes = network.nodeCount();
        int links = network.linkCount();
        return new SteadyState(
                time,
                new double[nodes],
                new float[links],
                new float[nodes],
                new float[nodes],
                new float[nodes],
                new byte[links],
                new float[links - network.pipeCount()]);
    }

    @SuppressWarnings("EnumOrdinal") // These bytes never leave memory.
    static byte code(LinkState state) {
        return (byte) state.ordinal();
    }

    /** Reads states from the hydraulics. */
    static final class Camera {
        private final Hydraulics hydraulics;
        private final Network network;
        private int revision = -1;
        private byte[] states = {};
        private float[] settings = {};

        Camera(Hydraulics hydraulics) {
            this.hydraulics = hydraulics;
            network = hydraulics.network();
        }

        SteadyState take(long time) {
            if (revision != hydraulics.revision()) {
                revision = hydraulics.revision();
                readLinks();
            }
            float[] outflow = hydraulics.outflows();
            return new SteadyState(
                    time,
                    hydraulics.heads(),
                    hydraulics.flows(),
                    outflow,
                    hydraulics.deliversAll() ? outflow : hydraulics.demands(),
                    hydraulics.hasOpenings() ? hydraulics.deliveries() : outflow,
                    states,
                    settings);
        }

        private void readLinks() {
            states = new byte[network.linkCount()];
            Arrays.fill(states, code(LinkState.OPEN));
            settings = new float[states.length - network.pipeCount()];
            for (int link : hydraulics.changeableLinks()) {
                states[link] = code(hydraulics.state(link));
            }
            for (int link = network.pipeCount(); link < states.length; link++) {
                states[link] = code(hydraulics.state(link));
                LinkStatus status = hydraulics.status(link);
                boolean pump = network.link(link) instanceof Pump;
                float idle = pump ? 0 : Float.NaN;
                settings[link - network.pipeCount()] = status == (pump ? LinkStatus.OPEN : LinkStatus.ACTIVE)
                        ? (float) hydraulics.setting(link)
                        : idle;
            }
        }
    }
}
