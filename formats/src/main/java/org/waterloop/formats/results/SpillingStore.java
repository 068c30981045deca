package org.waterloop.formats.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Snapshot;
import org.waterloop.simulation.SnapshotCodec;
import org.waterloop.simulation.SnapshotStore;

/** Keeps snapshots in memory up to a budget, and the rest in a temporary file that goes with this store. */
final class SpillingStore implements SnapshotStore {
    /** Of the objects and arrays around the values, which outweigh those of a small network. */
    private static final int OVERHEAD_BYTES = 400;

    private final SnapshotCodec codec;
    private final long room;
    private final Consumer<Snapshot> listener;
    private final List<Snapshot> inMemory = new ArrayList<>();
    private @Nullable ScratchFile file;
    private @Nullable Snapshot lastRead;
    private int lastPeriod;

    SpillingStore(SnapshotCodec codec, long budgetBytes) {
        this(codec, budgetBytes, snapshot -> {});
    }

    SpillingStore(SnapshotCodec codec, long budgetBytes, Consumer<Snapshot> listener) {
        this.listener = listener;
        this.codec = codec;
        room = budgetBytes / (codec.size() + OVERHEAD_BYTES);
    }

    @Override
    public synchronized void add(Snapshot snapshot) {
        listener.accept(snapshot);
        if (inMemory.size() < room) {
            inMemory.add(snapshot);
            return;
        }
        try {
            file = file == null ? new ScratchFile() : file;
            file.append(codec.encode(snapshot));
        } catch (IOException failure) {
            throw refusal(failure);
        }
    }

    @Override
    public synchronized Snapshot get(int period) {
        if (period < inMemory.size() || file == null) {
            return inMemory.get(period);
        }
        if (lastRead == null || lastPeriod != period) {
            try {
                lastRead = codec.decode(file.read((long) (period - inMemory.size()) * codec.size(), codec.size()));
            } catch (IOException failure) {
                throw refusal(failure);
            }
            lastPeriod = period;
        }
        return lastRead;
    }

    private static ProblemException refusal(IOException failure) {
        return new ProblemException(Problem.error(
                "the results do not fit in memory, and the temporary folder failed: {0}", SafeFiles.cause(failure)));
    }
}
