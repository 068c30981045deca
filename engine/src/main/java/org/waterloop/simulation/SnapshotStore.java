package org.waterloop.simulation;

import java.util.ArrayList;
import java.util.List;

/** Where a run keeps the snapshots of its reporting periods. */
public interface SnapshotStore {
    static SnapshotStore inMemory() {
        List<Snapshot> snapshots = new ArrayList<>();
        return new SnapshotStore() {
            @Override
            public void add(Snapshot snapshot) {
                snapshots.add(snapshot);
            }

            @Override
            public Snapshot get(int period) {
                return snapshots.get(period);
            }
        };
    }

    void add(Snapshot snapshot);

    /** Counted from 0 in the order of adding. Once the run has ended, several threads may ask at once. */
    Snapshot get(int period);
}
