package org.waterloop.formats.erd;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.formats.Mutations;

class DamagedErdTest extends HandMade {
    private static void readAll(Path file) {
        try (ErdDatabase database = ErdDatabase.open(file)) {
            IntStream.range(0, database.groupCount()).forEach(database::hydraulics);
            IntStream.range(0, database.cases().size()).forEach(database::quality);
            ErdDump.write(database, rows -> {});
        }
    }

    @ParameterizedTest
    @CsvSource({
        "town.erd, 0, 00, 702, not the main file",
        "town.erd, 1, 0b, 702, version is 11",
        "town.erd, 2, 02, 746, 2 is neither",
        "town.erd, 3, 10, 702, 16 bytes",
        "town.erd, 4, 02, 745, 2 is neither",
        "town.erd, 32, 00, 748, at least one",
        "town.erd, 36, ffffff7f, 731, the header has 1 and 2147483647",
        "town.erd, 40, ffffff7f, 732, byte 40 is 2147483647",
        "town.erd, 44, 40420f00, 732, 64000000 bytes are needed",
        "town.erd, 60, 04, 732, do not agree",
        "town.erd, 84, 0000, 732, do not agree",
        "town.erd, 5, 0f, 733, 16 bytes are left over",
        "town.index.erd, 0, 07, 731, unknown kind 7",
        "town.index.erd, 1, 01, 731, byte 1 is 1",
        "town.index.erd, 13, ffffffffffffff7f, 734, but the file has 30",
        "town.index.erd, 21, ffffff7f, 731, bytes are needed",
        "town.index.erd, 25, 03, 731, from 1 to 2",
        "town-1.hyd.erd, 84, 00001000, 733, 4194304 bytes are needed",
        "town-1.qual.erd, 8, 03, 734, from 0 to 2",
        "town-1.qual.erd, 12, 03, 734, element 3",
        "town-1.qual.erd, 18, 02, 734, its 3 steps",
        "town-1.qual.erd, 18, 00, 734, its 3 steps",
        "town-1.qual.erd, 19, c0, 734, its 3 steps"
    })
    void eachDamageHasItsCodeAndCause(String name, int offset, String digits, int code, String cause)
            throws IOException {
        Map<String, byte[]> files = files();
        ByteBuffer.wrap(files.get(name)).put(offset, hex(digits));
        put(files);
        assertRefused(code, cause, () -> readAll(town()));
    }

    @ParameterizedTest
    @CsvSource({
        "town.erd, 701, 702",
        "town.index.erd, 711, 731",
        "town-1.hyd.erd, 713, 733",
        "town-1.qual.erd, 714, 734"
    })
    void aMissingOrEmptyFileIsNoticedOnOpening(String name, int missing, int empty) throws IOException {
        put(files());
        Files.write(folder.resolve(name), bytes());
        assertRefused(empty, name, () -> ErdDatabase.open(town()));
        Files.delete(folder.resolve(name));
        assertRefused(missing, name, () -> ErdDatabase.open(town()));
    }

    @Test
    void aChangedBitInABlockIsNoticed() throws IOException {
        write(header(ErdHeader.Compression.LZMA));
        Map<String, byte[]> files = found();
        byte[] record = files.get("town-1.qual.erd");
        record[record.length - 1] ^= 1;
        put(files);
        assertRefused(734, "compressed data are damaged", () -> readAll(town()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../a.qual.erd", "/a.qual.erd", "..\\a.qual.erd", "C:a.qual.erd", "notes.txt", ".."})
    void aNameCannotLeaveTheFolder(String name) throws IOException {
        put(files());
        Files.write(town(), prologue("ff 0d 03 40 00 1f", bytes(200f), "town-1.hyd.erd", name));
        assertRefused(732, name + " is not the name of a data file", () -> ErdDatabase.open(town()));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void norCanALink(@TempDir Path elsewhere) throws IOException {
        put(files());
        Path file = folder.resolve("town-1.qual.erd");
        Files.createSymbolicLink(file, Files.move(file, elsewhere.resolve("records")));
        assertRefused(714, "outside", () -> ErdDatabase.open(town()));
    }

    @ParameterizedTest
    @EnumSource
    void anyDamageIsReadOrRefused(ErdHeader.Compression compression) throws IOException {
        write(header(compression));
        Map<String, byte[]> good = found();
        for (Map.Entry<String, byte[]> file : good.entrySet()) {
            put(good);
            Mutations.ofBytes(file.getValue(), 150, damaged -> readAll(put(Map.of(file.getKey(), damaged))));
        }
    }
}
