package org.waterloop.simulation;

import org.waterloop.hydraulics.Network;
import org.waterloop.quality.WaterQuality;

/** The water quality at one time, in the numbering of the network. */
@SuppressWarnings("ArrayRecordComponent") // Nobody changes them.
record QualityState(float[] nodes, float[] links, float[] reactionRates) {
    static QualityState of(WaterQuality quality) {
        return new QualityState(quality.nodeQualities(), quality.linkQualities(), quality.reactionRates());
    }

    static QualityState blank(Network network) {
        return new QualityState(
                new float[network.nodeCount()], new float[network.linkCount()], new float[network.linkCount()]);
    }
}
