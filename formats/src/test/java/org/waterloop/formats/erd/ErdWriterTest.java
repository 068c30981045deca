package org.waterloop.formats.erd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ErdWriterTest extends HandMade {
    private static final ErdHeader RLE = header(ErdHeader.Compression.RLE);
    private static final ErdHeader LZMA = header(ErdHeader.Compression.LZMA);

    @Test
    void writesTheBytesOfTheFormat() throws IOException {
        write(RLE);
        assertSame(found(), files());
    }

    /** With its size put in, a block is a .lzma stream. The wall species gets no block, and the idle node is left out. */
    @Test
    void aBlockIsPlainLzma() throws IOException {
        ErdSeries salt = new ErdSeries(new int[] {0, 1}, new float[][] {{0, 0, 0}, {0, 1.5f, 2.5f}});
        byte[] record = new ErdEncoder(LZMA).encode(List.of(ErdSeries.EMPTY, salt, salt));
        assertThat(record).startsWith(bytes(0, 1, record.length - 12, hex("6c00400000")));
        byte[] stream = bytes(hex("6c00400000"), 16L, Arrays.copyOfRange(record, 17, record.length));
        assertThat(new org.tukaani.xz.LZMAInputStream(new ByteArrayInputStream(stream)).readAllBytes())
                .isEqualTo(bytes(2, 0f, 1.5f, 2.5f));
    }

    @Test
    void anEncoderCanTravel() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        try (java.io.ObjectOutputStream out = new java.io.ObjectOutputStream(sent)) {
            out.writeObject(new ErdEncoder(RLE));
        }
        ErdEncoder there =
                (ErdEncoder) new java.io.ObjectInputStream(new ByteArrayInputStream(sent.toByteArray())).readObject();
        assertThat(bytes(0, there.encode(QUALITY))).isEqualTo(files().get("town-1.qual.erd"));
    }

    @Test
    void groupsFilesAndDpxNames() throws IOException {
        ErdHeader header = new ErdHeader(NETWORK, ErdHeader.Compression.RLE, ErdHeader.Application.DPX, Set.of());
        try (ErdWriter writer = ErdWriter.create(folder.resolve("hydro"), header)) {
            assertThat(writer.warnings()).singleElement().asString().contains("“hyd”");
            writer.addGroup(HYDRAULICS);
            writer.append(new ErdOrigin.InputFiles("models/a.inp", ""), QUALITY);
            assertThat(writer.addGroup(HYDRAULICS)).isEqualTo(1);
            writer.startQualityFile();
            assertThat(writer.append(new ErdOrigin.InputFiles("b.inp", "b.msx"), saltAtCafe(0, 0, 0)))
                    .isEqualTo(1);
            writer.commit();
        }
        assertThat(found().get("hydro.index.erd"))
                .isEqualTo(bytes(
                        bytes(hex("00"), 0, 0, 30, 0L, 6, "a.inp\0", 0),
                        bytes(hex("00"), 1, 1, 12, 0L, 6, "b.inp\0", 6, "b.msx\0"),
                        bytes(hex("01"), 0, 12, 0L, hex("01"), 1, 12, 0L)));
        ErdDatabase database = ErdDatabase.open(folder.resolve("hydro.erd"));
        assertThat(database.casesOf(1)).containsExactly(1);
        assertThat(database.cases().get(1).origin()).isEqualTo(new ErdOrigin.InputFiles("b.inp", "b.msx"));
        assertThat(database.encoded(1)).isEqualTo(bytes(0, 0));
    }

    @Test
    void aDatabaseMayHaveNoCases() {
        try (ErdWriter writer = ErdWriter.create(town(), LZMA)) {
            writer.addGroup(HYDRAULICS);
            writer.commit();
        }
        assertRefused(707, "there are 0", () -> ErdDatabase.open(town()).quality(0));
        assertThat(dump(town())).endsWith("velocity,0,,Main,2,0.75\n");
    }

    @Test
    void nothingChangesWithoutACommit() throws IOException {
        put(files());
        try (ErdWriter writer = ErdWriter.create(town(), LZMA)) {
            writer.addGroup(HYDRAULICS);
            writer.append(ORIGIN, saltAtCafe(9, 9, 9));
            assertSame(ErdDatabase.open(town()).quality(0), QUALITY);
            assertRefused(706, "another run", () -> ErdWriter.create(town(), RLE));
        }
        assertSame(found(), files());
    }

    @Test
    void aFailureClosesTheWriter() throws IOException {
        ErdWriter writer = ErdWriter.create(town(), RLE);
        writer.addGroup(HYDRAULICS);
        assertRefused(745, "TEVA", () -> writer.append(new ErdOrigin.InputFiles("a.inp", ""), QUALITY));
        assertRefused(704, "closed", writer::commit);
        assertThat(found()).isEmpty();
    }

    @Test
    void aFailedCommitLeavesTheOldDatabase() throws IOException {
        put(files());
        ErdWriter writer = ErdWriter.create(town(), LZMA);
        writer.addGroup(HYDRAULICS);
        Path obstacle = Files.createDirectory(folder.resolve("town-2.hyd.erd"));
        assertRefused(706, "town-2.hyd.erd", writer::commit);
        Files.delete(obstacle);
        assertSame(found(), files());
    }

    @Test
    void aReplacementThatWasCutOffIsRolledBack() throws IOException {
        Path staging =
                Files.createDirectories(folder.resolve(".town.erd.writing/new")).getParent();
        for (Map.Entry<String, byte[]> old : files().entrySet()) {
            Files.write(staging.resolve("old-" + old.getKey()), old.getValue());
        }
        Files.writeString(staging.resolve("new/town.erd"), "not yet in place");
        Files.writeString(folder.resolve("town-1.qual.erd"), "already in place");
        assertSame(ErdDatabase.open(town()).quality(0), QUALITY);
        assertSame(found(), files());
    }

    @Test
    void aReplacementTakesAwayOldFilesOfItsOwnOnly() throws IOException {
        Files.createDirectories(folder.resolve(".town.erd.writing/new"));
        put(Map.of(
                "town-2.qual.erd",
                bytes(1),
                "town-b-1.qual.erd",
                bytes(1),
                ".town.erd.writing/new/town-1.hyd.erd",
                bytes(1)));
        write(RLE);
        assertThat(found())
                .containsOnlyKeys(
                        "town.erd", "town.index.erd", "town-1.hyd.erd", "town-1.qual.erd", "town-b-1.qual.erd");
    }

    @Test
    void whatCannotBeWrittenIsRefused() throws IOException {
        assertRefused(703, "no such file or folder", () -> ErdWriter.create(folder.resolve("none/town"), RLE));
        assertRefused(703, "this name", () -> ErdWriter.create(folder.resolve("town.index"), RLE));
        assertRefused(748, "at least one", () -> ErdWriter.create(town(), RLE).commit());
        List<ErdNetwork.Species> wordy = List.of(new ErdNetwork.Species("é".repeat(33), false, true));
        ErdNetwork network = new ErdNetwork(
                NETWORK.nodes(), NETWORK.links(), List.of(), wordy, NETWORK.qualityKind(), NETWORK.timing());
        assertRefused(
                742, "64 bytes", () -> write(new ErdHeader(network, RLE.compression(), RLE.application(), Set.of())));
        assertThatThrownBy(() -> new ErdEncoder(RLE).encode(saltAtCafe(1, 2))).hasMessageContaining("3 values");
        assertThat(found()).isEmpty();
    }
}
