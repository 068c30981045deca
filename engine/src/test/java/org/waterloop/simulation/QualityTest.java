package org.waterloop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.hours;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.pipe;
import static org.waterloop.simulation.Networks.run;
import static org.waterloop.simulation.Networks.said;
import static org.waterloop.simulation.Networks.tank;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waterloop.model.Curve;
import org.waterloop.model.Demand;
import org.waterloop.model.Junction;
import org.waterloop.model.Mixing;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Pipe;
import org.waterloop.model.Point;
import org.waterloop.model.Pump;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Reactions;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Source;
import org.waterloop.model.Table;

class QualityTest {
    private static final double DAY = 86_400;
    /** A kilometre of 200 mm at 10 l/s. */
    private static final double TRAVEL = Math.PI * 1000;

    private static Model.Builder following(QualityKind kind) {
        return fedAt(50)
                .set(Options.STOP, hours(6))
                .set(Options.QUALITY, kind)
                .set(Options.QUALITY_STEP, Duration.ofSeconds(10))
                .set(Options.QUALITY_TOLERANCE, 1e-5);
    }

    /** Water of 2 mg/l from a well runs through one pipe to node a. */
    private static Model.Builder dosed(Pipe pipe) {
        return following(QualityKind.CHEMICAL)
                .add(Reservoir.of("well", 50).withSource(new Source(Source.Kind.CONCENTRATION, 2, null)))
                .add(junction("a", 10))
                .add(pipe);
    }

    private static double atEnd(Model.Builder model, String node) {
        Results results = run(model);
        assertThat(results.massBalance().orElseThrow().ratio()).isCloseTo(1, within(1e-4));
        return results.snapshot(results.periodCount() - 1).node(node).quality();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void ageIsTheTravelTimeAlsoInAPipeWithACheckValve(boolean checkValve) {
        assertThat(atEnd(
                        following(QualityKind.AGE)
                                .add(junction("a", 10))
                                .add(pipe("source", "a").withCheckValve(checkValve)),
                        "a"))
                .isCloseTo(TRAVEL / 3600, within(0.003));
    }

    @Test
    void aTraceGivesTheShareFromItsNode() {
        Model.Builder model = following(QualityKind.TRACE)
                .set(Options.TRACE_NODE, "well")
                .add(junction("well", -8))
                .add(junction("a", 40))
                .add(pipe("well", "a"))
                .add(pipe("source", "a"));
        assertThat(atEnd(model, "a")).isCloseTo(20, within(1e-3));
    }

    @Test
    void aPipeThatEndsInTheTracedNodeStartsFullOfItsWater() {
        Results results = run(following(QualityKind.TRACE)
                .set(Options.TRACE_NODE, "source")
                .add(junction("a", 1))
                .add(pipe("a", "source")));
        assertThat(results.node("a").at(hours(1)).quality()).isEqualTo(100);
    }

    private static double decayed(double order, double limit, double perDay) {
        return atEnd(
                dosed(pipe("well", "a"))
                        .set(Options.BULK_ORDER, order)
                        .set(Options.LIMITING_POTENTIAL, limit)
                        .set(Options.BULK_COEFFICIENT, perDay / DAY),
                "a");
    }

    @Test
    void bulkReactionsFollowTheirIntegrals() {
        double days = TRAVEL / DAY;
        assertThat(decayed(0, 0, -10)).isCloseTo(2 - 10 * days, within(0.003));
        assertThat(decayed(1, 0, -10)).isCloseTo(2 * Math.exp(-10 * days), within(0.003));
        assertThat(decayed(2, 0, -10)).isCloseTo(1 / (0.5 + 10 * days), within(0.003));
        assertThat(decayed(1, 5, 10)).isCloseTo(5 - 3 * Math.exp(-10 * days), within(0.003));
        double saturated = decayed(-1, 3, 20);
        assertThat(3 * Math.log(saturated / 2) + saturated - 2).isCloseTo(20 * days, within(0.005));
    }

    @Test
    void aWallReactionIsLimitedByTransfer() {
        double reynolds = 0.01 / (Math.PI * 0.01) * 0.2 / 1.31e-6;
        double transfer = 0.0149 * Math.pow(reynolds, 0.88) * Math.cbrt(1.31e-6 / 1.21e-9) * 1.21e-9 / 0.2;
        double wall = 1 / DAY;
        double expected = 2 * Math.exp(-20 * wall * transfer / (wall + transfer) * TRAVEL);
        assertThat(atEnd(dosed(pipe("well", "a").withReactions(new Reactions(null, -wall))), "a"))
                .isCloseTo(expected, within(0.003));
    }

    @ParameterizedTest
    @CsvSource({"MASS, 15, 3.5", "FLOW_PACED, 1, 3", "SETPOINT, 3, 3", "SETPOINT, 1, 2", "CONCENTRATION, 9, 2"})
    void aBoosterChangesThePassingWater(Source.Kind kind, double strength, double expected) {
        Model.Builder model = dosed(pipe("well", "b"))
                .add(junction("b", 0).withSource(new Source(kind, strength, null)))
                .add(pipe("b", "a"));
        assertThat(atEnd(model, "a")).isCloseTo(expected, within(1e-4));
    }

    @Test
    void aReservoirFollowsItsSourceDownToZeroAndUpToItsSetpoint() {
        Model model = dosed(pipe("well", "a"))
                .add(Table.QUALITY_PATTERNS, Pattern.of("once", 1, 0, 0, 0, 0, 0))
                .build();
        Node well = model.nodes().get("well").withInitialQuality(1);
        assertThat(Simulation.of(model.with(well.withSource(new Source(Source.Kind.CONCENTRATION, 2, "once"))))
                        .run()
                        .node("a")
                        .at(hours(4))
                        .quality())
                .isZero();
        assertThat(Simulation.of(model.with(well.withSource(new Source(Source.Kind.SETPOINT, 3, null))))
                        .run()
                        .node("a")
                        .at(hours(4))
                        .quality())
                .isCloseTo(3, within(1e-6));
    }

    /** 10 l/s of 1 mg/l runs for six hours through a clean tank that holds this many cubic metres. */
    private static double afterTank(Mixing mixing, double volume) {
        Junction well = junction("well", -10).withSource(new Source(Source.Kind.CONCENTRATION, 1, null));
        return atEnd(
                following(QualityKind.CHEMICAL)
                        .add(well)
                        .add(junction("a", 10))
                        .add(tank("tank", volume / 10, 10, 0, 20).withMixing(mixing))
                        .add(pipe("well", "tank").withLength(0))
                        .add(pipe("tank", "a").withLength(0)),
                "a");
    }

    @Test
    void theFourTankModelsPassWaterOnInTheirOwnWays() {
        assertThat(afterTank(Mixing.COMPLETE, 216)).isCloseTo(1 - Math.exp(-1), within(1e-3));
        assertThat(afterTank(new Mixing(Mixing.Kind.TWO_COMPARTMENTS, 0.25), 216))
                .isCloseTo(1 - Math.exp(-2), within(1e-3));
        assertThat(afterTank(new Mixing(Mixing.Kind.FIRST_IN_FIRST_OUT, 1), 220))
                .isCloseTo(0, within(1e-4));
        assertThat(afterTank(new Mixing(Mixing.Kind.FIRST_IN_FIRST_OUT, 1), 210))
                .isCloseTo(1, within(1e-4));
        assertThat(afterTank(new Mixing(Mixing.Kind.LAST_IN_FIRST_OUT, 1), 1000))
                .isCloseTo(1, within(1e-4));
    }

    /** The pipe holds five hours of flow. What came in during the first two comes out again after the pause, newest first. */
    @Test
    void waterThatTurnsAfterStandingStillLeavesByTheEndItCameIn() {
        Results results = run(following(QualityKind.AGE)
                .add(Table.PATTERNS, Pattern.of("turn", 1, 1, 0, -1, -1, -1))
                .add(junction("a", 0))
                .add(Junction.of("b", 0, Demand.of(0.01).withPattern("turn")).withInitialQuality(100))
                .add(pipe("source", "a").withLength(0))
                .add(pipe("a", "b").withLength(18_000 / Math.PI)));
        assertThat(results.at(hours(4)).node("a").quality()).isCloseTo(4 - 1, within(0.01));
        assertThat(results.at(hours(6)).node("a").quality()).isCloseTo(100 + 6, within(0.01));
    }

    @Test
    void aPumpedRingIsNamedUnlessTheRunIsAccurateAndThenMixesLikeATank() {
        Model.Builder model = dosed(pipe("well", "a").withLength(0))
                .set(Options.QUALITY_STEP, hours(0.1))
                .set(Options.STOP, hours(0.1))
                .set(Options.REPORT_STEP, hours(0.1))
                .add(junction("b", 0))
                .add(Pump.of("pump", "a", "b", "curve"))
                .add(pipe("b", "a").withLength(100))
                .add(Table.PUMP_CURVES, Curve.of("curve", new Curve.PowerLaw(List.of(new Point(0.3, 50)))));
        assertThat(said(run(model))).contains("loop through pipe b-a", "--accurate");
        assertThat(atEnd(model.set(Options.ACCURATE, true), "a"))
                .isCloseTo(2 * (1 - Math.exp(-3.6 / Math.PI)), within(0.04));
    }
}
