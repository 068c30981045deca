package org.waterloop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.simulation.Networks.LITRE;
import static org.waterloop.simulation.Networks.hours;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.loss;
import static org.waterloop.simulation.Networks.pipe;
import static org.waterloop.simulation.Networks.tank;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Curve;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Point;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;

class MomentTest {
    /** A tank of 100 m² that gives 10 l/s falls 0.36 m in an hour. */
    private final Simulation draining = Simulation.of(Model.builder()
            .set(Options.HEAD_LOSS_FORMULA, HeadLossFormula.HAZEN_WILLIAMS)
            .set(Options.STOP, hours(2))
            .set(Options.PRESSURE_THRESHOLD, 20.0)
            .add(tank("tower", 100, 40, 30, 45))
            .add(junction("a", 10))
            .add(pipe("tower", "a"))
            .build());

    @Test
    void aMomentMayLieBetweenStepsAndPastTheStop() {
        assertThat(draining.momentAt(hours(2.5), fraction -> true)
                        .snapshot()
                        .node("a")
                        .head())
                .isCloseTo(40 - 0.9 - loss(10), within(1e-3));
    }

    @Test
    void aTrialLeavesTheMomentAsItWas() {
        Moment moment = draining.momentAt(hours(1), fraction -> true);
        Trial trial = moment.trial();
        trial.hydraulics().draw(draining.network().nodeIndex("a"), 15 * LITRE);
        assertThat(trial.solve()).isTrue();
        assertThat(trial.snapshot().node("a").head()).isCloseTo(39.64 - loss(25), within(5e-3));
        assertThat(moment.snapshot().node("a").head()).isCloseTo(39.64 - loss(10), within(1e-3));
    }

    @Test
    void aTrialThatChangesNothingFindsTheSameHeads() {
        for (long seed = 0; seed < 60; seed++) {
            Moment moment = Simulation.of(RandomNetworks.withDevices(seed)).momentAt(hours(2), fraction -> true);
            Trial trial = moment.trial();
            assertThat(trial.solve()).isTrue();
            Snapshot before = moment.snapshot();
            Snapshot after = trial.snapshot();
            for (int link = 0; link < moment.model().links().size(); link++) {
                assertThat(after.flow(link)).as("seed %d", seed).isCloseTo(before.flow(link), within(0.05 * LITRE));
            }
        }
    }

    /** A valve that loses 5 m at most cannot join heads 10 m apart, and it is open for the first hour only. */
    @Test
    void anEarlierStepWithoutASolutionSpoilsAMomentOnlyThroughTanks() {
        Model model = Networks.fedAt(60)
                .add(Reservoir.of("sink", 50))
                .add(Valve.of("odd", "source", "sink", ValveType.GPV, 0.2, 0).withCurve("curve"))
                .add(Table.LOSS_CURVES, Curve.through("curve", new Point(0, 0), new Point(0.01, 5), new Point(0.02, 4)))
                .add(Control.of(new Action.SetStatus("odd", LinkStatus.CLOSED), new Trigger.AtTime(hours(1))))
                .build();
        Model withTank = model.with(tank("tower", 100, 55, 50, 70)).with(pipe("source", "tower"));
        assertThat(Simulation.of(model).momentAt(hours(2), fraction -> true).isSolved())
                .isTrue();
        assertThat(Simulation.of(withTank).momentAt(hours(2), fraction -> true).unsolvedAt())
                .contains(Duration.ZERO);
    }
}
