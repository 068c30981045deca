package org.waterloop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.hours;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.pipe;
import static org.waterloop.simulation.Networks.run;
import static org.waterloop.simulation.Networks.said;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waterloop.model.Curve;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Point;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Pump;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;

/** Options that no real water has must give a sound answer or a clear error, and never keep the user waiting. */
class ExtremeQualityTest {
    /** Water of 2 mg/l runs for 1000 π seconds through a pipe, in quality steps of six minutes. */
    private static Model.Builder dosed(double bulkCoefficient) {
        return fedAt(50)
                .set(Options.STOP, hours(6))
                .set(Options.QUALITY, QualityKind.CHEMICAL)
                .set(Options.BULK_COEFFICIENT, bulkCoefficient)
                .add(Reservoir.of("well", 50).withInitialQuality(2))
                .add(junction("a", 10))
                .add(pipe("well", "a"));
    }

    /** With a pumped ring without volume, which makes an accurate run take ten steps a second. */
    private static Model.Builder inTinySteps(double bulkCoefficient) {
        return dosed(bulkCoefficient)
                .set(Options.ACCURATE, true)
                .set(Options.QUALITY_TOLERANCE, 0.0)
                .set(Options.BULK_ORDER, 2.0)
                .set(Options.STOP, hours(1))
                .add(junction("b", 0))
                .add(junction("c", 0))
                .add(pipe("source", "b"))
                .add(Pump.of("pump", "b", "c", "curve"))
                .add(pipe("c", "b").withLength(0.01).withMinorLoss(10))
                .add(Table.PUMP_CURVES, Curve.of("curve", new Curve.PowerLaw(List.of(new Point(0.3, 50)))));
    }

    @Test
    void tinyStepsWithoutAToleranceStillFollowTheReaction() {
        Results results = run(inTinySteps(-1e-4));
        assertThat(results.at(hours(1)).node("a").quality()).isCloseTo(2 / (1 + 2 * 0.1 * Math.PI), within(0.01));
        assertThat(results.massBalance().orElseThrow().ratio()).isCloseTo(1, within(1e-6));
    }

    @Test
    void aRunCanBeCancelledWithinAStep() {
        Run run = Simulation.of(inTinySteps(-1e-4).build()).start();
        List<Step> completed = new ArrayList<>();
        assertThatThrownBy(() -> run.observe(completed::add).finish(fraction -> false))
                .isInstanceOf(CancellationException.class);
        assertThat(completed).isEmpty();
        assertThatThrownBy(run::advance).hasMessageContaining("cannot go on");
    }

    @Test
    void waitingForTheSecondThreadCanBeCancelledAndEndsItsTask() {
        Relay relay = new Relay(() -> {
            throw new CancellationException("by the user");
        });

        relay.execute(() -> {
            while (true) {
                relay.requireWanted();
                Thread.yield();
            }
        });
        assertThatThrownBy(relay::finish).hasMessage("by the user");
        relay.close();
        assertThat(relay.isFinished()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"1e9, 1", "1, 400", "1e300, 0"})
    void growthWithoutBoundIsAnErrorThatNamesThePipe(double coefficient, double order) {
        assertThatThrownBy(() -> run(dosed(coefficient).set(Options.BULK_ORDER, order)))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("well-a grows without bound");
    }

    @Test
    void slowGrowthInStandingWaterIsCaughtToo() {
        Model.Builder model = dosed(1e-3)
                .set(Options.STOP, hours(48))
                .add(junction("end", 0).withInitialQuality(1))
                .add(pipe("a", "end"));
        assertThatThrownBy(() -> run(model)).hasMessageContaining("a-end grows without bound");
    }

    @ParameterizedTest
    @CsvSource({"5, 3, 3", "-5, 0.5, 0.5", "-5, 0, 0"})
    void aFastReactionStopsAtItsLimitAndIsNamed(double coefficient, double limit, double expected) {
        Results results = run(dosed(coefficient).set(Options.LIMITING_POTENTIAL, limit));
        assertThat(results.at(hours(6)).node("a").quality()).isCloseTo(expected, within(1e-6));
        assertThat(said(results)).contains("well-a runs to its end within one quality step");
    }

    @Test
    void anOrdinaryReactionGivesNoWarning() {
        assertThat(run(dosed(-1e-4).set(Options.BULK_ORDER, 2.0)).problems()).isEmpty();
    }
}
