package org.waterloop.simulation;

import java.time.Duration;
import org.waterloop.simulation.operation.Timing;

/** A run that takes its hydraulics from an earlier one of the same network, and calculates only water quality. */
public final class Replay {
    private final Recorder recorder;

    private final Timing timing;

    Replay(Recorder recorder, Timing timing) {
        this.timing = timing;
        this.recorder = recorder;
    }

    /** The steps must come in order, with snapshots of this simulation or read by its {@link SnapshotCodec}. The progress is only asked in a step that takes long. */
    public void take(Snapshot start, Snapshot during, Duration length, Progress progress) {
        recorder.record(
                start.hydraulics,
                during.hydraulics,
                length.toSeconds(),
                () -> progress.report(timing.fractionAt(start.hydraulics.time())));
    }

    public Results finish(HydraulicSummary summary) {
        return recorder.results(summary);
    }
}
