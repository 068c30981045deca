package org.waterloop.formats.results;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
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
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.waterloop.formats.companion.WholeModel;
import org.waterloop.model.Limits;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Recording;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.Snapshot;
import org.waterloop.simulation.SnapshotCodec;
import org.waterloop.simulation.operation.Timing;

/**
 * A whole run that needs nothing else to be shown again. Stored, it is a mark, a version and the fingerprint of a
 * results file, and then one zlib stream with the model, every reporting time, the balances, the warnings and the log.
 *
 * @param modelName the name of the model's file, without its folder
 */
public record RunArchive(String modelName, Results results, StatusLog log) {
    static final byte[] MARK = "Waterloop run\n".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 1;
    private static final int BUFFER = 1 << 16;

    /** Leaves the stream open. */
    public void write(OutputStream stream) throws IOException {
        write(new byte[Fingerprint.BYTES], stream);
    }

    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    void write(byte[] fingerprint, OutputStream stream) throws IOException {
        stream.write(MARK);
        new DataOutputStream(stream).writeInt(VERSION);
        stream.write(fingerprint);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            DeflaterOutputStream packed = new DeflaterOutputStream(stream, deflater, BUFFER);
            DataOutputStream out = new DataOutputStream(new BufferedOutputStream(packed, BUFFER));
            writeContent(out);
            out.flush();
            packed.finish();
        } finally {
            deflater.end();
        }
    }

    /** The times are read from the model, and a moment of a paused run may lie between those that it reports. */
    private Model timedModel() {
        Model model = results.model();
        boolean regular = results.time(0).toSeconds() == Timing.of(model).reportStart();
        return regular ? model : model.with(Options.REPORT_START, results.time(0));
    }

    private void writeContent(DataOutputStream out) throws IOException {
        MessageCodec.writeText(modelName, out);
        MessageCodec.writeBlock(WholeModel.encode(timedModel()), out);
        out.writeInt(results.periodCount());
        for (int period = 0; period < results.periodCount(); period++) {
            Snapshot snapshot = results.snapshot(period);
            out.write(SnapshotCodec.of(snapshot).encode(snapshot));
        }
        SummaryCodec.write(results.summary(), out, MessageCodec::write);
        SummaryCodec.writeMasses(results.massBalance(), out);
        log.write(out);
    }

    /**
     * Leaves the stream open. Throws a {@link ProblemException} for a run that is damaged or too new, and a {@link
     * CancellationException} when the progress says to stop.
     */
    public static RunArchive read(InputStream stream, Progress progress) throws IOException {
        readFingerprint(stream);
        return readRest(stream, progress);
    }

    /** Reads what {@link #toBytes} gave. */
    public static RunArchive fromBytes(byte[] bytes) {
        try {
            return read(new ByteArrayInputStream(bytes), fraction -> true);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Reads all that comes before the zlib stream. */
    static byte[] readFingerprint(InputStream stream) throws IOException {
        byte[] mark = stream.readNBytes(MARK.length);
        if (!Arrays.equals(mark, Arrays.copyOf(MARK, mark.length))) {
            throw new ProblemException(Problem.error("this is no run that Waterloop saved"));
        }
        try {
            DataInputStream in = new DataInputStream(stream);
            int version = in.readInt();
            if (version > VERSION) {
                throw new ProblemException(Problem.error(
                        "this file has version {0}, and this Waterloop reads up to version {1}; use a newer Waterloop",
                        version, VERSION));
            }
            byte[] fingerprint = new byte[Fingerprint.BYTES];
            in.readFully(fingerprint);
            return fingerprint;
        } catch (EOFException cutShort) {
            throw damaged();
        }
    }

    static RunArchive readRest(InputStream stream, Progress progress) throws IOException {
        Inflater inflater = new Inflater();
        try {
            DataInputStream in = new DataInputStream(
                    new BufferedInputStream(new InflaterInputStream(stream, inflater, BUFFER), BUFFER));
            RunArchive run = readContent(in, progress);
            // The checksum is tested at the end of the stream, so damage may first show as any nonsense.
            if (in.read() >= 0) {
                throw damaged();
            }
            return run;
        } catch (EOFException
                | ZipException
                | StreamCorruptedException
                | UTFDataFormatException
                | IllegalArgumentException
                | IndexOutOfBoundsException nonsense) {
            throw damaged();
        } catch (OutOfMemoryError full) {
            throw new ProblemException(Limits.outOfMemory());
        } finally {
            inflater.end();
        }
    }

    private static RunArchive readContent(DataInputStream in, Progress progress) throws IOException {
        String modelName = MessageCodec.readText(in);
        Simulation simulation = simulationOf(MessageCodec.readBlock(in, Limits.SAVED_MODEL_BYTES));
        SnapshotCodec codec = simulation.codec(true);
        Recording recording = simulation.recording(
                new SpillingStore(codec, Runtime.getRuntime().maxMemory() / 3));
        byte[] bytes = new byte[codec.size()];
        int periods = MessageCodec.readCount(in, simulation.timing().reportCount());
        for (int period = 0; period < periods; period++) {
            in.readFully(bytes);
            recording.add(codec.decode(bytes));
            if (!progress.proceed((period + 1.0) / periods)) {
                throw new CancellationException("reading the results was cancelled");
            }
        }
        Results results = recording.finish(SummaryCodec.read(in, MessageCodec::read), SummaryCodec.readMasses(in));
        return new RunArchive(modelName, results, StatusLog.read(results.model(), in));
    }

    private static Simulation simulationOf(byte[] model) {
        try {
            return Simulation.of(WholeModel.decode(model));
        } catch (ProblemException unsound) {
            throw damaged();
        }
    }

    private static ProblemException damaged() {
        return new ProblemException(Problem.error("this saved run is damaged or cut short"));
    }
}
