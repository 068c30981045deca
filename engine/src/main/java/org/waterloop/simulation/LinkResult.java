package org.waterloop.simulation;

import org.waterloop.hydraulics.LinkState;

/** One link at one time; see {@link Snapshot} for what the values mean. */
public record LinkResult(
        double flow, double velocity, double headLoss, LinkState state, double setting, double quality) {}
