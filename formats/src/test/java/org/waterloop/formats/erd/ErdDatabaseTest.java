package org.waterloop.formats.erd;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ErdDatabaseTest extends HandMade {
    /** Node 2 with 0, 1.5 and 2.5 as liblzma packs it: other properties, a dictionary of 64 KiB and an end marker. */
    private static final byte[] MARKED = bytes(24, hex("5d 00000100 0001003a722b5fd153ec83ad06bfffeba6c000"));

    @Test
    void readsVersion13() throws IOException {
        put(files());
        try (ErdDatabase database = ErdDatabase.open(folder.resolve("town"))) {
            assertThat(database.header()).isEqualTo(header(ErdHeader.Compression.RLE));
            assertThat(database.cases()).containsExactly(new ErdCase(0, ORIGIN));
            assertSame(database.hydraulics(0), HYDRAULICS);
            assertSame(database.quality(0), QUALITY);
            assertThat(database.network().speciesNumber("salt")).hasValue(2);
            assertThat(database.network().timing().timeOf(2)).isEqualTo(4500);
            assertThat(database.quality(0).get(2).value(1, 2)).isEqualTo(2.5f);
            assertThat(database.quality(0).get(2).value(0, 2)).isZero();
        }
        assertThat(ErdDatabase.isDatabase(town())).isTrue();
        assertThat(ErdDatabase.isDatabase(folder.resolve("town.index.erd"))).isFalse();
        assertThat(ErdDatabase.isDatabase(folder.resolve("none"))).isFalse();
    }

    @Test
    void version12HasNoDiameters() throws IOException {
        put(files());
        Files.write(town(), bytes(prologue("ff 0c 03 40 00 1f", bytes(), "town-1.hyd.erd", "town-1.qual.erd"), 0));
        ErdNetwork.Link link = ErdDatabase.open(town()).network().links().get(0);
        assertThat(link.diameter()).isEqualTo(ErdNetwork.MISSING);
        assertThat(link.vertices()).isEqualTo(NETWORK.links().get(0).vertices());
        assertThat(dump(town())).contains("meta,,,version,,12\n").doesNotContain("diameter");
    }

    @Test
    void readsTheBlocksOfAnotherEncoder() throws IOException {
        put(files("ff 0d 04 40 00 00", bytes(1, 0, 1), bytes(0, 0, 1, MARKED)));
        assertSame(ErdDatabase.open(town()).quality(0), QUALITY);
    }

    @Test
    void skipsTheEmptyBlockOfAWallSpecies() throws IOException {
        put(files("ff 0d 04 40 00 00", bytes(1, 0, 1), bytes(0, 0, 10, hex("6c00400000 0000000000"), 1, MARKED)));
        assertSame(ErdDatabase.open(town()).quality(0), QUALITY);
    }

    /** With two nodes and one link, to pass over the pressures by the number of links would give wrong flows. */
    @ParameterizedTest
    @EnumSource
    void readsOnlyWhatIsAskedFor(ErdHeader.Compression compression) {
        ErdDatabase database = ErdDatabase.open(write(header(compression)), Set.of(ErdData.FLOWS, ErdData.PROFILES));
        float[][] none = ErdHydraulics.none();
        assertSame(
                database.hydraulics(0),
                new ErdHydraulics(HYDRAULICS.open(), none, none, HYDRAULICS.flows(), none, HYDRAULICS.profiles()));
        assertRefused(747, "opened without concentrations", () -> database.quality(0));
    }

    @Test
    void whatIsNotStoredIsRefusedOrLeftOut() throws IOException {
        put(files("ff 0d 03 40 00 02", bytes(1, 0, 1, 1f, 2f, 3f), bytes(0, 0, 0)));
        Set<ErdData> wanted = Set.of(ErdData.FLOWS, ErdData.PRESSURES);
        assertRefused(747, "node pressures", () -> ErdDatabase.open(town(), wanted));
        ErdHydraulics hydraulics = ErdDatabase.openWhatIsStored(town(), wanted).hydraulics(0);
        assertThat(hydraulics.flows()).isDeepEqualTo(HYDRAULICS.flows());
        assertThat(hydraulics.pressures()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void threadsPackAndReadCases(ErdHeader.Compression compression) {
        try (ErdWriter writer = ErdWriter.create(town(), header(compression))) {
            writer.addGroup(HYDRAULICS);
            IntStream.range(0, 200)
                    .parallel()
                    .mapToObj(number -> writer.encoder().encode(saltAtCafe(1, number, 0)))
                    .forEachOrdered(record -> writer.append(ORIGIN, record));
            writer.commit();
        }
        ErdDatabase database = ErdDatabase.open(town());
        assertThat(IntStream.range(0, 200)
                        .parallel()
                        .map(number -> (int) database.quality(number).get(2).value(1, 1))
                        .toArray())
                .isEqualTo(IntStream.range(0, 200).toArray());
    }

    @Test
    void anInterruptedThreadSpoilsNothing() throws IOException {
        ErdDatabase database = ErdDatabase.open(put(files()));
        Thread.currentThread().interrupt();
        List<ErdSeries> quality = database.quality(0);
        assertThat(Thread.interrupted()).isTrue();
        assertSame(quality, QUALITY);
    }

    @Test
    void wrongRequestsHaveTheirCodes() throws IOException {
        assertRefused(701, "town.erd", () -> ErdDatabase.open(town()));
        ErdDatabase database = ErdDatabase.open(put(files()));
        assertRefused(705, "number 1 is asked for", () -> database.quality(1));
        assertRefused(705, "number -1", () -> database.hydraulics(-1));
        write(header(ErdHeader.Compression.LZMA));
        assertRefused(734, "has changed since", () -> database.quality(0));
        database.close();
        assertRefused(704, "closed", () -> database.quality(0));
    }
}
