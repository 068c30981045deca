package org.waterloop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.simulation.Networks.LITRE;
import static org.waterloop.simulation.Networks.hours;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.loss;
import static org.waterloop.simulation.Networks.pipe;
import static org.waterloop.simulation.Networks.tank;

import org.junit.jupiter.api.Test;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Model;
import org.waterloop.model.Options;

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
}
