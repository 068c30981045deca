package org.waterloop.formats.results;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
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
    /** Not a channel, which would close for good when a thread is interrupted while reading. */
    private @Nullable RandomAccessFile file;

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
            file = file == null ? open() : file;
            file.seek(file.length());
            file.write(codec.encode(snapshot));
        } catch (IOException failure) {
            throw refusal(failure);
        }
    }

    /** Where the system allows it the file loses its name at once, so that not even a killed process leaves it behind. */
    private static RandomAccessFile open() throws IOException {
        Path path = Files.createTempFile("waterloop-", ".results");
        RandomAccessFile opened = new RandomAccessFile(path.toFile(), "rw");
        if (!path.toFile().delete()) {
            path.toFile().deleteOnExit();
        }
        return opened;
    }

    @Override
    public synchronized Snapshot get(int period) {
        if (period < inMemory.size() || file == null) {
            return inMemory.get(period);
        }
        if (lastRead == null || lastPeriod != period) {
            byte[] bytes = new byte[codec.size()];
            try {
                file.seek((long) (period - inMemory.size()) * bytes.length);
                file.readFully(bytes);
            } catch (IOException failure) {
                throw refusal(failure);
            }
            lastRead = codec.decode(bytes);
            lastPeriod = period;
        }
        return lastRead;
    }

    private static ProblemException refusal(IOException failure) {
        return new ProblemException(Problem.error(
                "the results do not fit in memory, and the temporary folder failed: {0}", SafeFiles.cause(failure)));
    }
}
