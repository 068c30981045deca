package org.waterloop.simulation;

import java.time.Duration;

/** A run that takes its hydraulics from an earlier one of the same network, and calculates only water quality. */
public final class Replay {
    private final Recorder recorder;

    Replay(Recorder recorder) {
        this.recorder = recorder;
    }

    /** The steps must come in order, with snapshots of this simulation or read by its {@link SnapshotCodec}. */
    public void take(Snapshot start, Snapshot during, Duration length) {
        recorder.record(start.hydraulics, during.hydraulics, length.toSeconds());
    }

    public Results finish(HydraulicSummary summary) {
        return recorder.results(summary);
    }
}
