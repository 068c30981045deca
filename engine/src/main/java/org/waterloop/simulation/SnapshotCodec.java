package org.waterloop.simulation;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.hydraulics.Network;
import org.waterloop.model.Options;
import org.waterloop.model.QualityKind;

/** Turns snapshots into bytes and back. The values are in the order of the model, which outlasts any numbering of ours. */
public final class SnapshotCodec {
    /** A state is stored as its place here, so new ones go at the end. */
    private static final List<LinkState> STATES = List.of(
            LinkState.OPEN,
            LinkState.ACTIVE,
            LinkState.SHORT_OF_SETTING,
            LinkState.THROTTLED,
            LinkState.CLOSED,
            LinkState.SHORT_OF_HEAD,
            LinkState.BLOCKED_BY_TANK);

    private static final int[] CODES =
            Arrays.stream(LinkState.values()).mapToInt(STATES::indexOf).toArray();

    private final Network network;
    private final boolean withQuality;

    SnapshotCodec(Network network, boolean withQuality) {
        this.network = network;
        this.withQuality = withQuality;
    }

    /** For all that this snapshot, and any other of its run, holds. */
    public static SnapshotCodec of(Snapshot snapshot) {
        return new SnapshotCodec(snapshot.network, snapshot.model().options().get(Options.QUALITY) != QualityKind.NONE);
    }

    /** The bytes of one snapshot. */
    public int size() {
        return Long.BYTES
                + network.nodeCount() * (withQuality ? 24 : 20)
                + network.linkCount() * (withQuality ? 17 : 9);
    }

    public byte[] encode(Snapshot snapshot) {
        ByteBuffer bytes = ByteBuffer.allocate(size()).putLong(snapshot.hydraulics.time());
        for (int node = 0; node < network.nodeCount(); node++) {
            bytes.putDouble(snapshot.head(node))
                    .putFloat((float) snapshot.demand(node))
                    .putFloat((float) snapshot.demandEntered(node))
                    .putFloat((float) snapshot.delivered(node));
            if (withQuality) {
                bytes.putFloat((float) snapshot.nodeQuality(node));
            }
        }
        for (int link = 0; link < network.linkCount(); link++) {
            bytes.putFloat((float) snapshot.flow(link))
                    .putFloat((float) snapshot.setting(link))
                    .put((byte) CODES[snapshot.hydraulics.states()[network.linkIndex(link)]]);
            if (withQuality) {
                bytes.putFloat((float) snapshot.linkQuality(link)).putFloat((float) snapshot.reactionRate(link));
            }
        }
        return bytes.array();
    }

    public Snapshot decode(byte[] encoded) {
        ByteBuffer bytes = ByteBuffer.wrap(encoded);
        int nodes = network.nodeCount();
        int links = network.linkCount();
        SteadyState state = SteadyState.blank(bytes.getLong(), network);
        QualityState quality = withQuality ? QualityState.blank(network) : null;
        for (int position = 0; position < nodes; position++) {
            int node = network.nodeIndex(position);
            state.head()[node] = bytes.getDouble();
            state.outflow()[node] = bytes.getFloat();
            state.entered()[node] = bytes.getFloat();
            state.delivered()[node] = bytes.getFloat();
            if (quality != null) {
                quality.nodes()[node] = bytes.getFloat();
            }
        }
        for (int position = 0; position < links; position++) {
            int link = network.linkIndex(position);
            state.flow()[link] = bytes.getFloat();
            float setting = bytes.getFloat();
            if (link >= network.pipeCount()) {
                state.settings()[link - network.pipeCount()] = setting;
            }
            state.states()[link] = SteadyState.code(STATES.get(bytes.get()));
            if (quality != null) {
                quality.links()[link] = bytes.getFloat();
                quality.reactionRates()[link] = bytes.getFloat();
            }
        }
        return new Snapshot(network, state, quality);
    }
}
