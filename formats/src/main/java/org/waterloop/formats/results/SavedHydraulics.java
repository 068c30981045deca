package org.waterloop.formats.results;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StreamCorruptedException;
import java.io.UTFDataFormatException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Endings;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Schedule;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Replay;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Run;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.Snapshot;
import org.waterloop.simulation.SnapshotCodec;
import org.waterloop.simulation.SnapshotStore;
import org.waterloop.simulation.Step;
import org.waterloop.simulation.operation.Timing;

/**
 * The .HBI file: every hydraulic step of a run, so that water quality can be calculated again without them. It holds a
 * mark and a version, the model's fingerprint, the steps, the summary, and a checksum over all that.
 */
final class SavedHydraulics {
    private static final byte[] MARK = "Waterloop hydraulics\n".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 1;
    private static final long NO_MORE_STEPS = -1;

    private SavedHydraulics() {}

    /** Takes the run to its end while writing its steps. */
    static void save(Simulation simulation, Run run, Progress progress, OutputStream stream) throws IOException {
        CheckedOutputStream checked = new CheckedOutputStream(new BufferedOutputStream(stream, 1 << 16), new CRC32());
        DataOutputStream out = new DataOutputStream(checked);
        SnapshotCodec codec = simulation.codec(false);
        out.write(MARK);
        out.writeInt(VERSION);
        out.write(Fingerprint.of(simulation.model()));
        try {
            run.observe(step -> write(step, codec, out)).finish(progress);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        out.writeLong(NO_MORE_STEPS);
        SummaryCodec.write(run.summary(), out);
        out.writeLong(checked.getChecksum().getValue());
        out.flush();
    }

    /** A name in a model must not cost the user some other file that happens to have it. */
    static void refuseToReplaceOther(Path file) {
        if (!Files.isRegularFile(file)) {
            return;
        }
        try (InputStream in = Files.newInputStream(file)) {
            Path real = file.toRealPath();
            if (!Endings.has(real, ".HBI")
                    && !Endings.has(real, ".HYD")
                    && !Arrays.equals(in.readNBytes(MARK.length), MARK)) {
                throw refusal(file, "this file holds something else, so hydraulics are not saved over it");
            }
        } catch (IOException failure) {
            throw refusal(file, "cannot be read: {0}", SafeFiles.cause(failure));
        }
    }

    private static void write(Step step, SnapshotCodec codec, DataOutputStream out) {
        try {
            boolean differs = !step.during().equals(step.start());
            out.writeLong(step.length().toSeconds());
            out.writeBoolean(differs);
            out.write(codec.encode(step.start()));
            if (differs) {
                out.write(codec.encode(step.during()));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Results use(Simulation simulation, Path file, SnapshotStore store, Progress progress) {
        try (DataInputStream in = new DataInputStream(
                new BufferedInputStream(Files.newInputStream(Disk.requireOrdinary(file)), 1 << 16))) {
            if (!Arrays.equals(in.readNBytes(MARK.length), MARK)) {
                throw refusal(file, "these hydraulics were not saved by Waterloop; calculate and save them again");
            }
            if (in.readInt() > VERSION) {
                throw refusal(file, "these hydraulics were saved by a newer Waterloop; calculate and save them again");
            }
            verify(file);
            if (!Arrays.equals(in.readNBytes(Fingerprint.BYTES), Fingerprint.of(simulation.model()))) {
                throw refusal(
                        file,
                        "the model or its times have changed since these hydraulics were saved; calculate and save them again");
            }
            return replay(simulation, in, store, progress);
        } catch (NoSuchFileException missing) {
            throw refusal(file, "there are no saved hydraulics of this name");
        } catch (EOFException
                | StreamCorruptedException
                | UTFDataFormatException
                | IllegalArgumentException
                | IndexOutOfBoundsException nonsense) {
            throw damaged(file);
        } catch (IOException failure) {
            throw refusal(file, "cannot be read: {0}", SafeFiles.cause(failure));
        }
    }

    private static void verify(Path file) throws IOException {
        try (CheckedInputStream checked = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            byte[] block = new byte[1 << 16];
            for (long left = Files.size(file) - Long.BYTES; left > 0; left -= block.length) {
                new DataInputStream(checked).readFully(block, 0, (int) Math.min(left, block.length));
            }
            if (checked.getChecksum().getValue() != new DataInputStream(checked).readLong()) {
                throw damaged(file);
            }
        }
    }

    private static Results replay(Simulation simulation, DataInputStream in, SnapshotStore store, Progress progress)
            throws IOException {
        SnapshotCodec codec = simulation.codec(false);
        Timing timing = simulation.timing();
        Replay replay = simulation.replay(store);
        byte[] bytes = new byte[codec.size()];
        long clock = timing.start();
        long longest = Math.max(timing.hydraulicStep(), Schedule.SEQUENCE_STEP);
        for (long seconds = in.readLong(); seconds != NO_MORE_STEPS; seconds = in.readLong()) {
            boolean differs = in.readBoolean();
            in.readFully(bytes);
            Snapshot start = codec.decode(bytes);
            long time = start.time().toSeconds();
            if (time < clock || time > timing.stop() || seconds < 0 || seconds > longest) {
                throw new StreamCorruptedException();
            }
            clock = time + seconds;
            if (differs) {
                in.readFully(bytes);
            }
            replay.take(start, differs ? codec.decode(bytes) : start, Duration.ofSeconds(seconds), progress);
            if (!progress.proceed(timing.fractionAt(start.time().toSeconds()))) {
                throw new CancellationException("the calculation was cancelled");
            }
        }
        Results results = replay.finish(SummaryCodec.read(in));
        if (results.periodCount() > timing.reportCount()) {
            throw new StreamCorruptedException();
        }
        return results;
    }

    private static ProblemException damaged(Path file) {
        return refusal(file, "these saved hydraulics are damaged or cut short; calculate and save them again");
    }

    private static ProblemException refusal(Path file, String template, Object... arguments) {
        return new ProblemException(Problem.error(template, arguments).at(new Problem.Place(file.toString(), 0)));
    }
}
