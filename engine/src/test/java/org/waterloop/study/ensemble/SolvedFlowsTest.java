package org.waterloop.study.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.simulation.Networks.LITRE;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.hours;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.loss;
import static org.waterloop.simulation.Networks.pipe;

import java.time.Duration;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.waterloop.model.Demand;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.ProblemException;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Source;
import org.waterloop.model.Table;
import org.waterloop.simulation.Simulation;

/** Ten litres a second run from the source through a to b. Each pipe takes 3,141.6 seconds, and steps are of a minute. */
class SolvedFlowsTest {
    private static final double TRAVEL = Math.PI * 1000;

    private static Model.Builder street() {
        return fedAt(50)
                .set(Options.STOP, hours(6))
                .set(Options.HYDRAULIC_STEP, hours(1))
                .set(Options.QUALITY_STEP, Duration.ofMinutes(1))
                .set(Options.QUALITY_TOLERANCE, 1e-6)
                .add(junction("a", 0))
                .add(junction("b", 10))
                .add(pipe("source", "a"))
                .add(pipe("a", "b"));
    }

    private static Injection at(String node, Source.Kind kind, double strength, double start, double stop) {
        return new Injection(node, kind, strength, hours(start), hours(stop));
    }

    private static float[] series(Model.Builder builder, String node, Injection... injections) {
        Model model = builder.build();
        return SolvedFlows.of(Simulation.of(model))
                .solver()
                .apply(Incident.of(injections))
                .series(model.nodes().position(node));
    }

    private static void assertSeries(float[] found, double... expected) {
        assertThat(IntStream.range(0, found.length)
                        .mapToDouble(period -> found[period])
                        .toArray())
                .containsExactly(expected, within(1e-4));
    }

    @Test
    void aMassIsSpreadOverTheFlowAndArrivesAfterTheTravelTime() {
        Injection dose = at("a", Source.Kind.MASS, 30, 1, 3);
        assertSeries(series(street(), "a", dose), 0, 0, 3, 3, 0, 0, 0);
        assertSeries(series(street(), "b", dose), 0, 0, 3 * (1 - TRAVEL / 3600), 3, 3 * TRAVEL / 3600, 0, 0);
    }

    @Test
    void aConcentrationIsThatOfWaterFromOutside() {
        assertSeries(
                series(street(), "source", at("source", Source.Kind.CONCENTRATION, 2, 0, 1.5)), 0, 2, 1, 0, 0, 0, 0);
        assertSeries(series(street(), "b", at("a", Source.Kind.CONCENTRATION, 2, 0, 6)), 0, 0, 0, 0, 0, 0, 0);
        Model.Builder withWell =
                street().add(junction("well", -4)).add(pipe("well", "a").withLength(1));
        assertThat(series(withWell, "a", at("well", Source.Kind.CONCENTRATION, 2, 0, 6))[3])
                .isCloseTo(0.8f, within(1e-4f));
    }

    @Test
    void aSetPointRaisesTheWaterAndAFlowPacedSourceAddsToIt() {
        Injection upstream = at("source", Source.Kind.CONCENTRATION, 2, 0, 6);
        assertThat(series(street(), "a", upstream, at("a", Source.Kind.SETPOINT, 5, 2, 3)))
                .endsWith(2, 5, 2, 2, 2);
        assertThat(series(street(), "a", upstream, at("a", Source.Kind.SETPOINT, 1, 2, 3)))
                .endsWith(2, 2, 2, 2, 2);
        assertThat(series(street(), "a", upstream, at("a", Source.Kind.FLOW_PACED, 5, 2, 3)))
                .endsWith(2, 7, 2, 2, 2);
    }

    @Test
    void theLaterOfTwoSourcesAtANodeWinsEvenWhileItIsOff() {
        assertSeries(
                series(street(), "a", at("a", Source.Kind.SETPOINT, 5, 0, 6), at("a", Source.Kind.SETPOINT, 1, 2, 3)),
                0,
                0,
                0,
                1,
                0,
                0,
                0);
    }

    @Test
    void aSourceIsTestedAtTheStartOfEachQualityStep() {
        // On in the steps that begin at 120, 180 and 240 seconds.
        Injection dose = new Injection("a", Source.Kind.SETPOINT, 60, Duration.ofSeconds(61), Duration.ofSeconds(241));
        assertSeries(series(street(), "a", dose), 0, 3, 0, 0, 0, 0, 0);
    }

    @Test
    void aHydraulicStepThatCutsAQualityStepDoesNotChangeTheDose() {
        Model.Builder model = street().set(Options.PATTERN_STEP, Duration.ofSeconds(1000));
        Injection dose = new Injection("a", Source.Kind.MASS, 600, Duration.ofMinutes(20), Duration.ofMinutes(61));
        assertSeries(series(model, "a", dose), 0, 40, 1, 0, 0, 0, 0);
    }

    @Test
    void theFirstIntervalEndsAtTheStartOfTheReport() {
        Model.Builder model = street().set(Options.REPORT_START, hours(2.5));
        assertSeries(series(model, "a", at("a", Source.Kind.SETPOINT, 4, 0, 1.75)), 1, 0, 0, 0);
    }

    @ParameterizedTest
    @EnumSource(QualityKind.class)
    void theModelsReactionsCountButNotItsSourcesAndQualities(QualityKind kind) {
        Model.Builder model = street().set(Options.QUALITY, kind)
                .set(Options.TRACE_NODE, "source")
                .set(Options.BULK_COEFFICIENT, -1e-5)
                .add(junction("well", -1e-6).withInitialQuality(7).withSource(new Source(Source.Kind.MASS, 9, null)))
                .add(pipe("well", "a"));
        assertThat((double) series(model, "b", at("a", Source.Kind.SETPOINT, 2, 0, 6))[4])
                .isCloseTo(2 * Math.exp(-1e-5 * TRAVEL), within(1e-4));
        assertThat(series(model, "well", at("a", Source.Kind.SETPOINT, 2, 0, 6)))
                .containsOnly(0);
    }

    @Test
    void aSubstanceThatFormsByItselfIsFoundWithoutASource() {
        Model.Builder model = street().set(Options.BULK_ORDER, 0.0).set(Options.BULK_COEFFICIENT, 1e-4);
        assertThat((double) series(model, "b")[4]).isCloseTo(2e-4 * TRAVEL, within(1e-4));
    }

    @Test
    void onlyTheNodesThatAreReachedAreListed() {
        Model model = street().build();
        Function<Incident, Spread> solver = SolvedFlows.of(Simulation.of(model)).solver();
        assertThat(solver.apply(Incident.of(at("a", Source.Kind.MASS, 1, 0, 1))).nodes())
                .containsExactly(model.nodes().position("a"), model.nodes().position("b"));
        assertThat(solver.apply(Incident.of(at("a", Source.Kind.MASS, 0, 0, 1))).nodes())
                .isEmpty();
        assertThat(solver.apply(Incident.of(at("a", Source.Kind.MASS, 1, 7, 8))).nodes())
                .isEmpty();
    }

    @Test
    void eachHydraulicStepCountsWithTheStateAtItsEnd() {
        Model model = fedAt(50)
                .set(Options.STOP, hours(2))
                .set(Options.REPORT_STEP, hours(1))
                .set(Options.PATTERN_STEP, hours(0.5))
                .add(Table.PATTERNS, Pattern.of("day", 1, 2, 4, 8, 16))
                .add(Junction.of("a", 0, Demand.of(LITRE).withPattern("day")))
                .add(pipe("source", "a"))
                .build();
        MeanHydraulics means = SolvedFlows.of(Simulation.of(model)).means();
        int node = model.nodes().position("a");
        assertThat(IntStream.range(0, means.periodCount())
                        .mapToDouble(period -> means.demand(period, node) / LITRE)
                        .toArray())
                .containsExactly(new double[] {1, 3, 12}, within(1e-4));
        assertThat(means.flow(2, 0)).isCloseTo(0.012, within(1e-7));
        assertThat(means.velocity(2, 0)).isCloseTo(0.012 / (Math.PI * 0.01), within(1e-5));
        assertThat(means.pressure(2, node)).isCloseTo(50 - (loss(8) + loss(16)) / 2, within(1e-3));
        assertThat(means.isOpen(2, 0)).isTrue();
    }

    @Test
    void whatCannotBeRunIsRefused() {
        assertThatThrownBy(() -> series(street(), "a", at("x", Source.Kind.MASS, 1, 0, 1)))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("x does not exist");
        assertThatThrownBy(() -> series(street().set(Options.STOP, Duration.ZERO), "a"))
                .hasMessageContaining("time passes");
        assertThatThrownBy(() -> at("a", Source.Kind.MASS, -1, 0, 1)).hasMessageContaining("strength at a");
        assertThatThrownBy(() -> at("a", Source.Kind.MASS, 1, 2, 1)).hasMessageContaining("source at a");
    }
}
