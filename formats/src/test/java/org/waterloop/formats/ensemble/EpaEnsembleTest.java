package org.waterloop.formats.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waterloop.formats.Formats;
import org.waterloop.formats.erd.ErdDatabase;
import org.waterloop.formats.erd.ErdHeader;
import org.waterloop.formats.erd.ErdHydraulics;
import org.waterloop.formats.erd.ErdSeries;
import org.waterloop.model.Model;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.Cases;

/** Our ensemble of Net1 against the one that the EPA's tevasim made with EPANET 2.00.12; docs/ensembles.md explains the bounds. */
class EpaEnsembleTest {
    private static final Path SAMPLE = Path.of(System.getProperty("waterloop.root"), "../shared/erd/net1-rle");
    private static final int FROM_RESERVOIR = 3;
    private static final int RESERVOIR = 9;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"Net1.tsg, TSG", "Net1.tsi, TSI"})
    void itAgrees(String list, CaseFormat format) {
        assumeTrue(Files.isDirectory(SAMPLE));
        Model model = Formats.read(SAMPLE.resolve("Net1.inp")).model();
        Path file = new Ensemble(
                        List.of(new Ensemble.Group("Net1", Simulation.of(model))),
                        CaseList.read(SAMPLE.resolve(list), format, model),
                        ErdHeader.Compression.RLE)
                .write(folder.resolve("net1"), Cases.onAllCores())
                .file();

        assertThat(file).hasSameBinaryContentAs(SAMPLE.resolve("net1.erd"));
        try (ErdDatabase ours = ErdDatabase.open(file);
                ErdDatabase theirs = ErdDatabase.open(SAMPLE.resolve("net1.erd"))) {
            assertThat(ours.cases()).hasSize(5).isEqualTo(theirs.cases());
            compare(ours.hydraulics(0), theirs.hydraulics(0));
            for (int number = 0; number < 5; number++) {
                compare(
                        number,
                        ours.quality(number).get(0),
                        theirs.quality(number).get(0),
                        theirs.hydraulics(0).open());
            }
        }
    }

    private static void compare(ErdHydraulics ours, ErdHydraulics theirs) {
        assertThat(ours.open()).isDeepEqualTo(theirs.open());
        compare(ours.profiles(), theirs.profiles(), 1e-4f);
        compare(ours.demands(), theirs.demands(), 0.01f);
        compare(ours.flows(), theirs.flows(), 0.01f);
        compare(ours.pressures(), theirs.pressures(), 0.001f);
        compare(ours.velocities(), theirs.velocities(), 1e-4f);
    }

    private static void compare(float[][] ours, float[][] theirs, float bound) {
        assertThat(ours).hasSameDimensionsAs(theirs);
        for (int row = 0; row < theirs.length; row++) {
            assertThat(ours[row]).as("row %d", row).containsExactly(theirs[row], within(bound));
        }
    }

    private static void compare(int number, ErdSeries ours, ErdSeries theirs, boolean[][] pumping) {
        assertThat(ours.elements()).isEqualTo(theirs.elements());
        double peak = Stream.of(theirs.values())
                .flatMapToDouble(row -> IntStream.range(0, row.length).mapToDouble(step -> row[step]))
                .max()
                .orElse(0);
        // There a reservoir's source comes one quality step late, which is a twelfth of the hour that is averaged.
        double bound = peak * (number == FROM_RESERVOIR ? 1.0 / 12 + 0.01 : 0.01);
        for (int node : theirs.elements()) {
            for (int step = 0; step < pumping.length; step++) {
                // And there a reservoir reads 0 while it gives no water.
                boolean idle = node == RESERVOIR && !(pumping[step][0] && pumping[Math.max(0, step - 1)][0]);
                if (!idle) {
                    assertThat((double) ours.value(node, step))
                            .as("case %d, node %d, step %d", number, node, step)
                            .isCloseTo(theirs.value(node, step), within(bound));
                }
            }
        }
    }
}
