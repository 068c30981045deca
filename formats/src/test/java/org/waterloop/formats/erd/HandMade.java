package org.waterloop.formats.erd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.ProblemException;

/** A database of version 13 with run-length coding, put together number by number from the description of the format. */
abstract class HandMade {
    static final ErdNetwork NETWORK = new ErdNetwork(
            List.of(new ErdNetwork.Node("Ash", false, 1, 2), new ErdNetwork.Node("Café", true, 3, 4)),
            List.of(new ErdNetwork.Link(
                    "Main", 1, 0, 1000, 200, List.of(new ErdNetwork.Vertex(5, 6), new ErdNetwork.Vertex(7, 8)))),
            List.of(0),
            List.of(
                    new ErdNetwork.Species("film", true, true),
                    new ErdNetwork.Species("idle", false, false),
                    new ErdNetwork.Species("salt", false, true)),
            ErdNetwork.QualityKind.MULTI_SPECIES,
            new ErdNetwork.Timing(4500, 900, 1800, 60));
    static final ErdHydraulics HYDRAULICS = new ErdHydraulics(
            new boolean[][] {{true}, {false}, {true}},
            new float[][] {{1, -1}, {2, -2}, {3, -3}},
            new float[][] {{30, 0}, {31, 0}, {32, 0}},
            new float[][] {{1}, {2}, {3}},
            new float[][] {{0.25f}, {0.5f}, {0.75f}},
            new float[][] {{1, 2}, {}});
    static final ErdOrigin ORIGIN =
            new ErdOrigin.Sources(List.of(new ErdOrigin.Source(1, 2, ErdOrigin.SourceType.SETPOINT, 2.5f, 0, 3600)));
    static final List<ErdSeries> QUALITY = saltAtCafe(0, 1.5f, 2.5f);

    @TempDir
    Path folder;

    static List<ErdSeries> saltAtCafe(float... values) {
        return List.of(ErdSeries.EMPTY, ErdSeries.EMPTY, new ErdSeries(new int[] {1}, new float[][] {values}));
    }

    static ErdHeader header(ErdHeader.Compression compression) {
        return new ErdHeader(NETWORK, compression, ErdHeader.Application.TEVA, ErdData.all());
    }

    /** Each number in the width of its type; a text as it is. */
    static byte[] bytes(Object... parts) {
        ByteBuffer all = ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);
        for (Object part : parts) {
            if (part instanceof Integer value) {
                all.putInt(value);
            } else if (part instanceof Float value) {
                all.putFloat(value);
            } else if (part instanceof Long value) {
                all.putLong(value);
            } else {
                all.put(part instanceof String text ? text.getBytes(UTF_8) : (byte[]) part);
            }
        }
        return Arrays.copyOf(all.array(), all.position());
    }

    static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }

    private static byte[] id(String name) {
        return Arrays.copyOf(bytes(name), 64);
    }

    static byte[] prologue(String start, byte[] diameters, String... names) {
        return bytes(
                bytes(hex(start), new byte[26], 1, 1, 2, 1, 1, 1, 3, 3, 0.5f, hex("ffff7f7f"), 4, 4500, 900, 1800, 60),
                bytes(1, 0, 1, id("Ash"), id("Café"), id("Main")),
                bytes(0, 1, id("film"), -1, 0, id("idle"), 2, 0, id("salt")),
                bytes(1f, 3f, 2f, 4f, 2, 1, 1000f, diameters, 2, 5f, 7f, 6f, 8f),
                bytes(Stream.of(names).map(name -> bytes(name.length(), name)).toArray()));
    }

    static Map<String, byte[]> files() {
        return files(
                "ff 0d 03 40 00 1f",
                bytes(
                        1,
                        0,
                        1,
                        bytes(1f, -1f, 2f, -2f, 3f, -3f),
                        bytes(30f, 0f, 31f, 0f, 32f, 0f),
                        bytes(1f, 2f, 3f),
                        bytes(0.25f, 0.5f, 0.75f),
                        bytes(2, 1f, 2f, 0)),
                bytes(0, 0, 1, 2, hex("0200 0100 0240"), 1.5f, 2.5f));
    }

    static Map<String, byte[]> files(String start, byte[] hydraulics, byte[] quality) {
        return new TreeMap<>(Map.of(
                "town.erd",
                prologue(start, bytes(200f), "town-1.hyd.erd", "town-1.qual.erd"),
                "town.index.erd",
                bytes(
                        hex("00"),
                        0,
                        0,
                        quality.length,
                        0L,
                        bytes(1, 2, 2, 2, 2.5f, 0, 3600),
                        hex("01"),
                        0,
                        hydraulics.length,
                        0L),
                "town-1.hyd.erd",
                hydraulics,
                "town-1.qual.erd",
                quality));
    }

    Path town() {
        return folder.resolve("town.erd");
    }

    Path put(Map<String, byte[]> files) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
        return town();
    }

    /** All that is in the folder; a subfolder has no content. */
    Map<String, byte[]> found() throws IOException {
        Map<String, byte[]> found = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                found.put(Disk.nameOf(file), Files.isDirectory(file) ? new byte[0] : Files.readAllBytes(file));
            }
        }
        return found;
    }

    Path write(ErdHeader header) {
        try (ErdWriter writer = ErdWriter.create(town(), header)) {
            writer.addGroup(HYDRAULICS);
            writer.append(ORIGIN, QUALITY);
            return writer.commit();
        }
    }

    static String dump(Path file) {
        StringBuilder text = new StringBuilder();
        try (ErdDatabase database = ErdDatabase.open(file)) {
            ErdDump.write(database, text::append);
        }
        return text.toString();
    }

    static void assertSame(Object actual, Object expected) {
        assertThat(actual).usingRecursiveComparison().isEqualTo(expected);
    }

    static void assertRefused(int code, String cause, Runnable action) {
        assertThatThrownBy(action::run).isInstanceOfSatisfying(ProblemException.class, failure -> {
            assertThat(failure.problems().get(0).toString()).contains("ERD error " + code, cause);
            assertThat(ErdError.of(failure).map(ErdError::code)).contains(code);
        });
    }
}
