package org.waterloop.formats.results;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StreamCorruptedException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.formats.Mutations;
import org.waterloop.formats.Sample;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;

/** Checksums would stop nearly all damage at the door, so they are made to fit it. */
class DamagedResultsTest {
    private static final Progress ONWARD = fraction -> true;

    @TempDir
    Path folder;

    private Model model;
    private Results results;
    private StatusLog log;

    private Runner runner() {
        return new Runner(Simulation.of(model), folder.resolve("works.inp"), new OutputFiles(List.of()));
    }

    @BeforeEach
    void calculate() {
        model = Sample.copy(Sample.WORKS, folder).model().with(Options.STOP, Duration.ofHours(2));
        log = new StatusLog(model);
        results = runner().savingHydraulics(folder.resolve("works.hbi"))
                .observe(log)
                .run(ONWARD);
    }

    private static void show(Results read, StatusLog told) throws IOException {
        TextReport.write(read, "works.inp", told, Writer.nullWriter());
        new CsvResults(read).writeLinks(Writer.nullWriter());
        read.snapshot(0);
    }

    @Test
    void binaryResults() throws IOException {
        ByteArrayOutputStream good = new ByteArrayOutputStream();
        OutWriter.write(results, "works.inp", "", good);
        Path file = folder.resolve("works.out");
        Mutations.ofBytes(good.toByteArray(), 150, bytes -> {
            OutReader.modelOf(Files.write(file, bytes));
            show(OutReader.read(file, model, ONWARD), log);
        });
    }

    @Test
    void savedHydraulics() throws IOException {
        Path file = folder.resolve("works.hbi");
        byte[] good = Files.readAllBytes(file);
        Mutations.ofBytes(Arrays.copyOf(good, good.length - Long.BYTES), 150, bytes -> {
            CRC32 sum = new CRC32();
            sum.update(bytes);
            Files.write(
                    file,
                    ByteBuffer.allocate(bytes.length + Long.BYTES)
                            .put(bytes)
                            .putLong(sum.getValue())
                            .array());
            show(runner().usingHydraulics(file).run(ONWARD), log);
        });
    }

    @Test
    void aSavedRun() throws IOException {
        byte[] good = new RunArchive("works.inp", results, log).toBytes();
        Mutations.ofBytes(good, 50, RunArchive::fromBytes);
        int head = RunArchive.MARK.length + Integer.BYTES + Fingerprint.BYTES;
        byte[] content = new InflaterInputStream(new ByteArrayInputStream(good, head, good.length)).readAllBytes();
        Mutations.ofBytes(content, 150, bytes -> {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            file.write(good, 0, head);
            try (OutputStream packed = new DeflaterOutputStream(file)) {
                packed.write(bytes);
            }
            RunArchive run = RunArchive.fromBytes(file.toByteArray());
            show(run.results(), run.log());
        });
    }

    @Test
    void messagesWithinMessagesHaveAnEnd() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        for (int depth = 0; depth < 100_000; depth++) {
            MessageCodec.writeText("{0}", out);
            out.writeInt(1);
            out.writeBoolean(true);
        }
        assertThatThrownBy(() -> MessageCodec.read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()))))
                .isInstanceOf(StreamCorruptedException.class);
    }
}
