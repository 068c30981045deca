package org.waterloop.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waterloop.formats.Formats;
import org.waterloop.model.Junction;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.QualityKind;
import org.waterloop.model.scenario.Variant;
import org.waterloop.simulation.LinkQuantity;
import org.waterloop.simulation.NodeQuantity;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.Cases;
import org.waterloop.study.scenario.ScenarioRun;

/** Holds the samples to docs/samples.md. Expected values are EPANET 2.3.5's, on the same networks as .inp files. */
class SampleProjectsTest {
    private static final Path TUTORIAL = Projects.SAMPLES.resolve("tutorial/TUTORIAL.PRO");
    private static final Path TOWN = Projects.SAMPLES.resolve("zuiddorp/ZUIDDORP.PRO");
    private static final Results TOWN_RESULTS = run(TOWN);
    private static final String THRESHOLD = "[PRESS.DEPENDENCE]\r\nGLOBAL 20\r\n";
    private static final Duration PEAK = Duration.ofHours(8);

    private static Results run(Path project) {
        return Simulation.of(Formats.read(project).orThrow()).run();
    }

    private static double[] series(Results results, NodeQuantity quantity, String node) {
        return results.series(quantity, results.model().nodes().position(node));
    }

    private static double[] townFlows(String link) {
        return TOWN_RESULTS.series(
                LinkQuantity.FLOW, TOWN_RESULTS.model().links().position(link));
    }

    private static DoubleSummaryStatistics pressures(Results results) {
        return results.model().nodes().stream()
                .filter(Junction.class::isInstance)
                .flatMapToDouble(node -> Arrays.stream(series(results, NodeQuantity.PRESSURE, node.id())))
                .summaryStatistics();
    }

    @Test
    void bothAreReadWithoutEvenANotice() {
        assertThat(Formats.read(TUTORIAL).problems()).isEmpty();
        assertThat(Formats.read(TOWN).problems()).isEmpty();
    }

    @Test
    void fixedDemandsGiveTheTutorialsNodeANegativePressure() {
        Results results = run(TUTORIAL);
        assertThat(results.model().options().get(Options.QUALITY)).isEqualTo(QualityKind.NONE);
        assertThat(results.node("A").at(PEAK).pressure()).isCloseTo(-12.197, within(0.05));
    }

    @Test
    void aThresholdMakesAllPressuresPositiveAndHalvesTheSupplyOfA(@TempDir Path folder) throws IOException {
        Path project = Projects.copyOfTutorial(folder);
        Files.writeString(folder.resolve("TUTORIAL.STF"), THRESHOLD, StandardOpenOption.APPEND);
        Results results = run(project);
        assertThat(results.problems()).isEmpty();
        assertThat(pressures(results).getMin()).isCloseTo(10.204, within(0.05));
        assertThat(series(results, NodeQuantity.SHARE_SUPPLIED, "A")[8]).isCloseTo(5.903 / 11.57, within(0.005));
    }

    @Test
    void theTutorialsWaterGrowsOldAtTheFarmAndInTheTower(@TempDir Path folder) throws IOException {
        Path project = Projects.copyOfTutorial(folder);
        Files.writeString(folder.resolve("TUTORIAL.STF"), THRESHOLD, StandardOpenOption.APPEND);
        Files.writeString(folder.resolve("TUTORIAL.WQI"), "[QOPTIONS]\r\nAGE\r\n");
        Projects.replaceText(project, "STF\r\n", "STF\r\nTUTORIAL.WQI");
        Projects.replaceText(folder.resolve("ALCALC.INI"), "24", "168");
        Results results = run(project);
        assertThat(series(results, NodeQuantity.QUALITY, "F")[168]).isCloseTo(1.5, within(0.2));
        assertThat(series(results, NodeQuantity.QUALITY, "P")[168]).isCloseTo(23.1, within(0.5));
        assertThat(series(results, NodeQuantity.QUALITY, "TOREN")[168]).isCloseTo(132.0, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({"TOREN, 144.02", "MARKT, 3.63", "OD040, 6.28"})
    void theTownsWaterAgesAreEpanets(String node, double hours) {
        assertThat(series(TOWN_RESULTS, NodeQuantity.QUALITY, node)[48]).isCloseTo(hours, within(0.1));
    }

    @Test
    void theTownRunsTwoDaysAtGoodPressures() {
        assertThat(TOWN_RESULTS.problems()).isEmpty();
        assertThat(TOWN_RESULTS.periodCount()).isEqualTo(49);
        assertThat(pressures(TOWN_RESULTS).getMin()).isBetween(22.0, 25.0);
        assertThat(pressures(TOWN_RESULTS).getMax()).isBetween(42.0, 45.0);
    }

    @ParameterizedTest
    @CsvSource({
        "TOREN, 43.218, 41.930, 39.027, 41.770",
        "MARKT, 43.440, 41.128, 38.701, 40.948",
        "ZUIVEL, 43.566, 40.693, 37.712, 40.446",
        "HB040, 57.244, 54.521, 52.647, 54.417",
        "OD040, 34.396, 34.233, 34.342, 34.242",
        "OV020, 43.431, 40.870, 38.594, 40.699"
    })
    void theTownsHeadsAreEpanets(String node, double night, double peak, double drill, double nextPeak) {
        double[] heads = series(TOWN_RESULTS, NodeQuantity.HEAD, node);
        assertThat(new double[] {heads[3], heads[8], heads[15], heads[32]})
                .containsExactly(new double[] {night, peak, drill, nextPeak}, within(0.02));
    }

    @Test
    void theSecondPumpFollowsTheTowerAndTheThirdStandsBy() {
        double[] second = townFlows("POMP2");
        assertThat(new double[] {second[4], second[28]}).containsOnly(0);
        assertThat(Math.min(second[12], second[36]) * 3600).isGreaterThan(150);
        assertThat(townFlows("POMP3")).containsOnly(0);
    }

    @Test
    void theTownFallsBelowItsThresholdIn2050UnlessItGetsASecondMain() {
        Model whole = Formats.read(TOWN).orThrow();
        List<ScenarioRun> runs = ScenarioRun.ofAll(
                whole,
                Stream.of("max-day", "2050", "second-main").map(Optional::of).toList(),
                Variant::misfits,
                Simulation::of,
                Cases.onAllCores());

        assertThat(runs).flatMap(ScenarioRun::problems).isEmpty();
        assertThat(runs.get(0).asked())
                .isCloseTo(1.3 * TOWN_RESULTS.volumeBalance().consumed(), within(1.0));
        assertThat(runs).map(run -> run.lowestPressure() > 20).containsExactly(true, false, true);
    }

    @Test
    void oneHydrantFlowsForTwoHours() {
        double[] flows = townFlows("BRK5");
        assertThat(flows[15] * 3600).isCloseTo(76.97, within(0.2));
        assertThat(Arrays.stream(flows).filter(flow -> flow > 0)).hasSize(2);
        assertThat(townFlows("BRK1")).containsOnly(0);
    }

    @Test
    void theTownsStreetsMeetOnlyAtNodes() {
        Model town = TOWN_RESULTS.model();
        List<Link> pipes = town.links().stream().filter(Pipe.class::isInstance).toList();
        assertThat(pipes).hasSize(1540);
        List<Line2D> lines = pipes.stream().map(pipe -> line(town, pipe)).toList();
        for (int first = 0; first < pipes.size(); first++) {
            List<String> ends =
                    List.of(pipes.get(first).from(), pipes.get(first).to());
            for (int second = 0; second < first; second++) {
                if (lines.get(first).intersectsLine(lines.get(second))) {
                    assertThat(ends)
                            .containsAnyOf(
                                    pipes.get(second).from(), pipes.get(second).to());
                }
            }
        }
    }

    private static Line2D line(Model model, Link link) {
        Point from = model.nodes().get(link.from()).position();
        Point to = model.nodes().get(link.to()).position();
        return new Line2D.Double(from.x(), from.y(), to.x(), to.y());
    }
}
