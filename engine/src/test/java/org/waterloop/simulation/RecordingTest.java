package org.waterloop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.pipe;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Options;
import org.waterloop.model.Table;

class RecordingTest {
    @Test
    void eachSolutionOfASequenceCountsAsAnHour() {
        Simulation simulation = Simulation.of(fedAt(50)
                .add(junction("a", 10))
                .add(pipe("source", "a"))
                .add(Table.SITUATIONS, ChangeSituation.of("double", null).withDemandFactor(2.0))
                .set(Options.IN_SEQUENCE, true)
                .build());
        Results run = simulation.run();
        Recording recording = simulation.recording(SnapshotStore.inMemory());
        recording.add(run.snapshot(0));
        recording.add(run.snapshot(1));
        // 10 l/s for an hour, and 20 l/s for another.
        assertThat(recording.finish(run.energy(), List.of()).volumeBalance().consumed())
                .isCloseTo(36 + 72, within(1e-4));
    }
}
