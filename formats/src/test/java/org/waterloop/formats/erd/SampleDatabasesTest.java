package org.waterloop.formats.erd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Databases that the EPA's library wrote, with what it read from them; skipped unless they lie beside the checkout. */
class SampleDatabasesTest extends HandMade {
    private static final Path SAMPLES = Path.of(System.getProperty("waterloop.root"), "../shared/erd");

    @BeforeEach
    void needsTheSamples() {
        assumeTrue(Files.isDirectory(SAMPLES));
    }

    /** By way of the values, so that every record is unpacked and packed again. */
    private Path rewrite(String name) {
        try (ErdDatabase database = ErdDatabase.open(SAMPLES.resolve(name));
                ErdWriter writer = ErdWriter.create(folder.resolve(Path.of(name).getFileName()), database.header())) {
            for (int group = 0; group < database.groupCount(); group++) {
                writer.addGroup(database.hydraulics(group));
                for (int number : database.casesOf(group)) {
                    writer.append(database.cases().get(number).origin(), database.quality(number));
                }
            }
            return writer.commit();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "net1-rle/net1",
                "net1-lzma/net1",
                "arsenic-msx-rle/arsenic",
                "arsenic-msx-lzma/arsenic",
                "net1-dpx/dpx"
            })
    void readAsTheirTablesSay(String name) throws IOException {
        String table = Files.readString(SAMPLES.resolve(name + ".csv"));
        assertThat(dump(SAMPLES.resolve(name))).isEqualTo(table);
        assertThat(dump(rewrite(name))).isEqualTo(table);
    }

    @ParameterizedTest
    @ValueSource(strings = {"epa-net3-bio/Net3_bio", "epa-net3-ecoli/Net3_EColi_TSB"})
    void thePublishedOnesHoldTheirExcerpts(String name) throws IOException {
        List<String> excerpt = Files.readAllLines(SAMPLES.resolve(name + ".excerpt.csv"));
        assertThat(dump(SAMPLES.resolve(name)).lines().filter(Set.copyOf(excerpt)::contains))
                .isEqualTo(excerpt);
        ErdDatabase theirs = ErdDatabase.open(SAMPLES.resolve(name));
        ErdDatabase ours = ErdDatabase.open(rewrite(name));
        for (ErdData table : ErdData.values()) {
            assertThat(Arrays.deepEquals(
                            ours.hydraulics(0).table(table),
                            theirs.hydraulics(0).table(table)))
                    .as("%s", table)
                    .isTrue();
        }
        assertThat(ours.quality(0).get(0).elements())
                .isEqualTo(theirs.quality(0).get(0).elements());
        assertThat(ours.quality(0).get(0).values())
                .isDeepEqualTo(theirs.quality(0).get(0).values());
    }

    @ParameterizedTest
    @ValueSource(strings = {"net1-rle/net1", "arsenic-msx-rle/arsenic"})
    void runLengthsComeOutByteForByte(String name) throws IOException {
        rewrite(name);
        assertThat(found())
                .hasSize(4)
                .allSatisfy((file, content) ->
                        assertThat(SAMPLES.resolve(name).resolveSibling(file)).hasBinaryContent(content));
    }
}
