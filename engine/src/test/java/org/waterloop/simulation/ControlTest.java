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
import static org.waterloop.simulation.Networks.tank;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Action;
import org.waterloop.model.Control;
import org.waterloop.model.Demand;
import org.waterloop.model.Junction;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Premise;
import org.waterloop.model.Rule;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;

class ControlTest {
    private static final Action OPEN = new Action.SetStatus("spare", LinkStatus.OPEN);
    private static final Action CLOSE = new Action.SetStatus("spare", LinkStatus.CLOSED);

    /** Two equal mains to a node that takes 10, 40, 25 and 10 l/s; the spare one starts closed. */
    private static Model.Builder twoMains() {
        return fedAt(50)
                .set(Options.STOP, hours(3))
                .add(Junction.of("a", 0, Demand.of(0.01).withPattern("day")))
                .add(Table.PATTERNS, Pattern.of("day", 1, 4, 2.5, 1))
                .add(pipe("source", "a"))
                .add(pipe("source", "a").withId("spare").withStatus(LinkStatus.CLOSED));
    }

    private static String openings(Model.Builder model) {
        Results results = run(model);
        return IntStream.range(0, results.periodCount())
                .mapToObj(
                        period -> results.snapshot(period).link("spare").state().isOpen() ? "o" : "-")
                .collect(Collectors.joining());
    }

    private static Rule rule(double priority, Action action, Premise... premises) {
        return new Rule(
                "rule", Arrays.stream(premises).map(List::of).toList(), List.of(action), List.of(), priority, true);
    }

    private static Premise after(double hours) {
        return new Premise.OfSystem(Premise.SystemVariable.TIME, Premise.Relation.AT_LEAST, 3600 * hours);
    }

    @Test
    void aPressureControlActsWithinTheSameStep() {
        assertThat(openings(twoMains()
                        .add(Control.of(OPEN, new Trigger.Pressure("a", Trigger.Side.BELOW, 40)))
                        .add(Control.of(CLOSE, new Trigger.Pressure("a", Trigger.Side.ABOVE, 49)))))
                .isEqualTo("-oo-");
    }

    @Test
    void aFlowControlBeatsATimeControl() {
        assertThat(openings(twoMains()
                        .add(Control.of(OPEN, new Trigger.Flow("source-a", Trigger.Side.ABOVE, 0.03)))
                        .add(Control.of(CLOSE, new Trigger.AtTime(hours(1))))))
                .isEqualTo("-ooo");
    }

    @Test
    void aDisabledControlNeverFires() {
        assertThat(openings(twoMains()
                        .add(Control.of(OPEN, new Trigger.Pressure("a", Trigger.Side.BELOW, 40))
                                .withEnabled(false))))
                .isEqualTo("----");
    }

    @Test
    void controlsThatUndoEachOtherAreNamed() {
        assertThat(said(run(twoMains()
                        .add(Control.of(OPEN, new Trigger.Pressure("a", Trigger.Side.BELOW, 40)))
                        .add(Control.of(CLOSE, new Trigger.Pressure("a", Trigger.Side.ABOVE, 41))))))
                .contains("at 1:00", "pipe spare undo each other");
    }

    @Test
    void aClockControlCountsFromTheStartingClockTime() {
        assertThat(openings(twoMains()
                        .set(Options.CLOCK_START, hours(23))
                        .add(Control.of(OPEN, new Trigger.AtClockTime(hours(0.5))))))
                .isEqualTo("--oo");
    }

    @Test
    void aLateStartFindsWhatEarlierTimeControlsLeftAndItsOwnDemands() {
        Snapshot state = solve(twoMains()
                .set(Options.START, hours(2))
                .add(Control.of(OPEN, new Trigger.AtTime(hours(1.5))))
                .add(Control.of(CLOSE, new Trigger.AtTime(hours(1)))));
        assertThat(state.time()).isEqualTo(hours(2));
        assertThat(litres(state, "spare")).isCloseTo(12.5, within(1e-3));
    }

    @Test
    void aTankControlMovesAFixedHead() {
        assertThat(run(twoMains().add(Control.of(new Action.SetHead("source", 70), new Trigger.AtTime(hours(3)))))
                        .node("a")
                        .at(hours(3))
                        .head())
                .isCloseTo(70 - loss(10), within(1e-3));
    }

    @Test
    void aStepEndsWhenATankReachesAControlsLevel() {
        Results results = run(fedAt(0).set(Options.STOP, hours(2))
                .add(tank("tank", 36, 24, 20, 25))
                .add(junction("a", 10))
                .add(pipe("tank", "a"))
                .add(Control.of(
                        new Action.SetStatus("tank-a", LinkStatus.CLOSED),
                        new Trigger.Head("tank", Trigger.Side.BELOW, 22.7))));
        assertThat(results.node("tank").at(hours(2)).head()).isCloseTo(22.7, within(1e-3));
    }

    @Test
    void patternsThatStartOffTheHourStillChangeOnTime() {
        Results results = run(twoMains().set(Options.STOP, hours(1)).set(Options.PATTERN_START, hours(0.25)));
        assertThat(results.volumeBalance().consumed()).isCloseTo(36 * (0.75 + 0.25 * 4), within(1e-6));
    }

    @Test
    void theHigherPriorityWinsAndElseTheFirstRule() {
        assertThat(openings(twoMains().add(rule(1, OPEN, after(1))).add(rule(2, CLOSE, after(3)))))
                .isEqualTo("-oo-");
        assertThat(openings(twoMains().add(rule(1, OPEN, after(1))).add(rule(1, CLOSE, after(3)))))
                .isEqualTo("-ooo");
    }

    @Test
    void aRuleSeesTheSolutionBeforeAndFallsBackOnItsElse() {
        Premise busy = new Premise.OfSystem(Premise.SystemVariable.DEMAND, Premise.Relation.ABOVE, 0.03);
        assertThat(openings(twoMains().add(rule(0, OPEN, busy).withOtherwise(List.of(CLOSE)))))
                .isEqualTo("--o-");
    }
}
