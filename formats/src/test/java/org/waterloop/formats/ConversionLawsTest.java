package org.waterloop.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waterloop.formats.project.Project;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Problem;
import org.waterloop.model.check.Validation;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;
import org.waterloop.simulation.Snapshot;

/** Whatever the format, what is written is read back. */
class ConversionLawsTest {
    private static final Path NETWORKS = Path.of(System.getProperty("waterloop.root"), "../shared/networks");
    private static final long LARGEST_BYTES = 30_000;

    @Provide
    Arbitrary<String> endings() {
        return Arbitraries.of(".PRO", ".inp", ".tdh");
    }

    @Property(seed = "4", tries = 60)
    void everyFormatGivesBackTheModel(
            @ForAll long seed, @ForAll boolean aleid, @ForAll("endings") String first, @ForAll("endings") String second)
            throws IOException {
        Path folder = Files.createTempDirectory("waterloop");
        try {
            Model model = sound(
                    Sample.copy(aleid ? Sample.VILLAGE : Sample.WORKS, folder.resolve("source"))
                            .model(),
                    seed);
            Project one = written(Copy.fresh(model, folder.resolve("one" + first)));
            Sample.assertSame(one.model(), model);
            Path target = Files.createDirectory(folder.resolve("other")).resolve("two" + second);
            Sample.assertSame(
                    written(Copy.of(one, one.model(), target, Copy.Members.FOLLOW_PROJECT))
                            .model(),
                    model);
        } finally {
            PathUtils.deleteDirectory(folder);
        }
    }

    /** Only a model without errors is translated, and most random edits make one. */
    private static Model sound(Model start, long seed) {
        Model model = start;
        for (int round = 0; round < 20; round++) {
            Model edited = new RandomEdits(seed + round, model).apply();
            model = Validation.of(edited).stream().anyMatch(Problem::isError) ? model : edited;
        }
        return model;
    }

    private static Project written(Copy copy) {
        return Formats.read(copy.file(), copy.contents());
    }

    /** The larger networks are taken too if the property {@code waterloop.allNetworks} is true. */
    @Test
    void referenceNetworksKeepTheirResultsByWayOfAleid(@TempDir Path folder) throws IOException {
        Assumptions.assumeTrue(Files.isDirectory(NETWORKS));
        try (Stream<Path> files = Files.walk(NETWORKS)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".inp"))
                    .sorted()
                    .toList()) {
                if (Files.size(file) <= LARGEST_BYTES || Boolean.getBoolean("waterloop.allNetworks")) {
                    Project source = Formats.read(file);
                    Project aleid = written(
                            Copy.of(source, source.orThrow(), folder.resolve("NET.PRO"), Copy.Members.KEEP_NAMES));
                    Model back = written(Copy.of(
                                    aleid, aleid.orThrow(), folder.resolve("back.inp"), Copy.Members.KEEP_NAMES))
                            .orThrow();
                    Sample.assertSame(back, source.model());
                    assertThat(largestDifference(source.model(), back))
                            .as(file.toString())
                            .isLessThan(0.001);
                }
            }
        }
    }

    private static double largestDifference(Model one, Model other) {
        Results first = Simulation.of(one).run();
        Results second = Simulation.of(other).run();
        assertThat(second.periodCount()).isEqualTo(first.periodCount());
        double largest = 0;
        for (int period = 0; period < first.periodCount(); period++) {
            Snapshot ours = first.snapshot(period);
            Snapshot theirs = second.snapshot(period);
            for (Node node : one.nodes()) {
                double head = ours.node(node.id()).head();
                double again = theirs.node(node.id()).head();
                largest = Double.compare(head, again) == 0 ? largest : Math.max(largest, Math.abs(head - again));
            }
        }
        return largest;
    }
}
