package org.waterloop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.hours;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.litres;
import static org.waterloop.simulation.Networks.loss;
import static org.waterloop.simulation.Networks.pipe;
import static org.waterloop.simulation.Networks.run;
import static org.waterloop.simulation.Networks.said;
import static org.waterloop.simulation.Networks.solve;

import org.junit.jupiter.api.Test;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Curve;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Point;
import org.waterloop.model.Pump;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;

class ShortageTest {
    private static Model.Builder street() {
        return fedAt(50)
                .add(junction("a", 5))
                .add(junction("b", 10))
                .add(junction("c", 20))
                .add(pipe("source", "a"))
                .add(pipe("b", "c"));
    }

    @Test
    void aClosedMainCutsOffTheStreetBehindIt() {
        Results results =
                run(street().add(pipe("a", "b").withStatus(LinkStatus.CLOSED)).set(Options.STOP, hours(5)));
        Snapshot state = results.at(hours(2));
        assertThat(state.node("c").isCutOff()).isTrue();
        assertThat(state.node("c").demand()).isZero();
        assertThat(state.node("a").head()).isCloseTo(50 - loss(5), within(1e-3));
        assertThat(results.volumeBalance().deficit()).isCloseTo(0.03 * 5 * 3600, within(1e-6));
        assertThat(results.problems())
                .singleElement()
                .asString()
                .contains("from 0:00 to 5:00", "nodes b, c", "pipe a-b");
    }

    @Test
    void anIslandGetsNothingNotEvenFromItsOwnWell() {
        Results results = run(street().add(junction("well", -30)).add(pipe("well", "b")));
        assertThat(litres(results.snapshot(0), "well-b")).isZero();
        assertThat(said(results)).contains("no link leads there");
    }

    @Test
    void aCheckValveThatPointsAwayDoesNotFeedAZone() {
        assertThat(solve(street().add(pipe("b", "a").withCheckValve(true)))
                        .node("b")
                        .isCutOff())
                .isTrue();
    }

    @Test
    void aZoneHasWaterAgainWhenItsMainOpens() {
        Results results = run(street().add(pipe("a", "b").withStatus(LinkStatus.CLOSED))
                .set(Options.STOP, hours(2))
                .add(Control.of(new Action.SetStatus("a-b", LinkStatus.OPEN), new Trigger.AtTime(hours(1)))));
        assertThat(results.node("c").at(hours(1)).head()).isCloseTo(50 - loss(35) - loss(30) - loss(20), within(2e-3));
    }

    @Test
    void aZoneBehindAFlowValveSharesWhatPasses() {
        Results results = run(street().add(Valve.of("limit", "a", "b", ValveType.FCV, 0.2, 0.018)));
        Snapshot state = results.snapshot(0);
        assertThat(state.node("b").demand() + state.node("c").demand()).isCloseTo(0.018, within(1e-6));
        assertThat(state.node("c").pressure()).isBetween(0.0, 0.1);
        assertThat(results.volumeBalance().ratio()).isCloseTo(1, within(1e-4));
        assertThat(said(results)).contains("valve limit");
    }

    @Test
    void aWellThatGivesMoreThanItsValveAllowsForcesItOpen() {
        Results results = run(fedAt(50)
                .add(junction("well", -30))
                .add(junction("a", 0))
                .add(pipe("a", "source"))
                .add(Valve.of("limit", "well", "a", ValveType.FCV, 0.2, 0.01)));
        assertThat(litres(results.snapshot(0), "a-source")).isCloseTo(30, within(1e-3));
        assertThat(said(results)).contains("valve limit is wide open");
    }

    @Test
    void aPipeAsThinAsAHairStillGivesAnAnswerAndAWarning() {
        assertThat(said(run(street().add(pipe("a", "b").withDiameter(1e-4))))).contains("negative pressure");
    }

    @Test
    void aStepWithoutASolutionIsAnErrorThatNamesALink() {
        // Two fixed heads 10 m apart cannot be joined by a valve that loses 5 m at most.
        Model model = fedAt(60)
                .add(Reservoir.of("sink", 50))
                .add(Valve.of("odd", "source", "sink", ValveType.GPV, 0.2, 0).withCurve("curve"))
                .add(Table.LOSS_CURVES, Curve.through("curve", new Point(0, 0), new Point(0.01, 5), new Point(0.02, 4)))
                .set(Options.STOP, hours(3))
                .build();
        Results results = Simulation.of(model).run();
        assertThat(results.isSolved()).isFalse();
        assertThat(said(results)).contains("no solution", "valve odd");
        assertThat(results.periodCount()).isEqualTo(4);
        assertThat(Simulation.of(model.with(Options.STOP_WHEN_UNSOLVED, true))
                        .run()
                        .periodCount())
                .isEqualTo(1);
    }

    @Test
    void aPumpThatFitsNeitherStatusIsHeldClosed() {
        // Running, the pipe's loss puts it above the first point of its curve; stopped, it could deliver.
        Results results = run(fedAt(0).add(junction("a", 0))
                .add(Reservoir.of("top", 38))
                .add(pipe("a", "top"))
                .add(Pump.of("pump", "source", "a", "curve"))
                .add(Table.PUMP_CURVES, Curve.through("curve", new Point(0.03, 40), new Point(0.06, 20))));
        assertThat(litres(results.snapshot(0), "pump")).isZero();
        assertThat(said(results)).contains("pump pump keeps changing its status");
    }
}
