package org.waterloop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.simulation.Changes.assertBalanced;
import static org.waterloop.simulation.Changes.assertNear;
import static org.waterloop.simulation.Changes.at;
import static org.waterloop.simulation.Changes.drained;
import static org.waterloop.simulation.Changes.flows;
import static org.waterloop.simulation.Changes.heads;
import static org.waterloop.simulation.Changes.lasting;
import static org.waterloop.simulation.Changes.qualities;
import static org.waterloop.simulation.Changes.street;
import static org.waterloop.simulation.Changes.to;
import static org.waterloop.simulation.Networks.hours;
import static org.waterloop.simulation.Networks.loss;
import static org.waterloop.simulation.Networks.pipe;
import static org.waterloop.simulation.Networks.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Action;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Control;
import org.waterloop.model.Link;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.NewValue.Kind;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Pipe;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.check.Validation;
import org.waterloop.study.Cases;
import org.waterloop.study.flushing.SelfCleaning;
import org.waterloop.study.security.Outage;
import org.waterloop.study.security.SupplyRule;
import org.waterloop.study.security.SupplySecurity;

/** Sequences, cycles, the length of steps, and water from outside the network. */
class RunControlTest {
    private static List<Long> minutesOfSteps(Model.Builder model) {
        List<Long> minutes = new ArrayList<>();
        Simulation.of(model.build())
                .start()
                .observe(step -> minutes.add(step.start().time().toMinutes()))
                .finish();
        return minutes;
    }

    private static Model.Builder sequence() {
        Model.Builder model = drained(10, tank -> tank)
                .add(Table.PATTERNS, Pattern.of("day", 1, 7))
                .set(Options.DEFAULT_PATTERN, "day");
        return lasting(
                        24,
                        model,
                        at(9).withDemandFactor(2.0),
                        at(3, to(Kind.HEAD, "t", 7)),
                        at(5).withDemandFactor(3.0))
                .set(Options.IN_SEQUENCE, true);
    }

    @Test
    void aSequenceSolvesTheBaseAndEachSituationWhileTimeStandsStill() {
        Results results = run(sequence());
        assertNear(flows(results, "t-a"), 10, 20, 10, 30);
        assertNear(heads(results, "t"), 5, 5, 7, 7);
        assertThat(results.time(3)).isEqualTo(hours(3));
        assertThat(results.volumeBalance().consumed()).isCloseTo(70 * 3.6, within(1e-6));
        assertBalanced(results);
    }

    @Test
    void someSituationsMayComeBeforeTheFirstSolution() {
        assertNear(heads(run(sequence().set(Options.SITUATIONS_FIRST, 2)), "a"), 7 - loss(10), 7 - loss(30));
        assertNear(flows(run(sequence().set(Options.SITUATIONS_FIRST, 9)), "t-a"), 30);
    }

    @Test
    void laterCyclesStartAtHourZeroWithTheTanksAsTheyAre() {
        Model.Builder model = drained(10, tank -> tank)
                .add(Table.PATTERNS, Pattern.of("day", 1, 2, 0.5, 9))
                .set(Options.DEFAULT_PATTERN, "day")
                .set(Options.START, hours(1))
                .set(Options.CYCLES, 2);
        Results results = run(lasting(3, model, at(0), at(2).withDemandFactor(4.0)));
        assertNear(flows(results, "t-a"), 20, 20, 10, 20, 20, 360);
        assertNear(heads(results, "t"), 5, 4.28, 3.56, 3.2, 2.48, 1.76);
        assertBalanced(results);
    }

    @Test
    void timeControlsActInEveryCycleAndASituationWithoutATimeOnce() {
        Model.Builder model = street().add(pipe("source", "a").withId("twin").withStatus(LinkStatus.CLOSED))
                .set(Options.CYCLES, 3)
                .add(Control.of(new Action.SetStatus("twin", LinkStatus.CLOSED), new Trigger.AtTime(hours(1))))
                .add(Control.of(new Action.SetStatus("twin", LinkStatus.OPEN), new Trigger.AtTime(hours(2))));
        assertNear(
                flows(
                        run(lasting(2, model, ChangeSituation.of("first", null, NewValue.of(Kind.TOGGLE, "twin")))),
                        "twin"),
                10,
                0,
                10,
                0,
                10,
                0,
                10);
    }

    @Test
    void aLateStartFindsSituationsAndControlsInTheirOrder() {
        for (double hour : new double[] {1, 3}) {
            Model.Builder model = street().add(pipe("source", "a").withId("twin"))
                    .set(Options.START, hours(4))
                    .add(Control.of(new Action.SetStatus("twin", LinkStatus.OPEN), new Trigger.AtTime(hours(2))));
            assertNear(
                    flows(run(lasting(4, model, at(hour, NewValue.of(Kind.CLOSE, "twin")))), "twin"),
                    hour < 2 ? 10 : 0);
        }
    }

    @Test
    void aSituationEndsAStepAndItsOwnStepHoldsUntilTheNext() {
        assertThat(minutesOfSteps(lasting(3, street(), at(0.5).withStep(Duration.ofMinutes(20)), at(1.5))))
                .containsExactly(0L, 30L, 50L, 60L, 80L, 90L, 120L, 180L);
    }

    /** The tank falls by 0.36 m an hour. */
    @Test
    void aStepEndsAtTheLargestLevelChange() {
        assertThat(minutesOfSteps(lasting(1, drained(10, tank -> tank)).set(Options.MAXIMUM_LEVEL_CHANGE, 0.15)))
                .containsExactly(0L, 25L, 50L, 60L);
        assertThat(minutesOfSteps(lasting(1, drained(10, tank -> tank.withMaximumChange(0.24)))
                        .set(Options.MAXIMUM_LEVEL_CHANGE, 0.15)))
                .containsExactly(0L, 40L, 60L);
        assertThat(minutesOfSteps(lasting(1, drained(10, tank -> tank.withMaximumChange(0.0)))
                        .set(Options.MAXIMUM_LEVEL_CHANGE, 0.15)))
                .containsExactly(0L, 60L);
    }

    @Test
    void anExternalInflowStopsAtAFullTank() {
        for (boolean accurate : List.of(false, true)) {
            Model.Builder model = drained(10, tank -> tank.withInflow(0.11).withInitialQuality(2))
                    .set(Options.QUALITY, QualityKind.CHEMICAL)
                    .set(Options.ACCURATE, accurate);
            Results results = run(lasting(3, model));
            assertNear(heads(results, "t"), 5, 8.6, 10, 10);
            // 500 m³ to fill the tank, and 3 hours of 36 m³ for the users.
            assertThat(results.volumeBalance().inflow()).isCloseTo(608, within(0.2));
            assertThat(results.massBalance().orElseThrow().inflow()).isCloseTo(2 * 608, within(0.4));
            assertBalanced(results);
        }
    }

    @Test
    void aWithdrawalStopsAtAnEmptyTank() {
        for (boolean accurate : List.of(false, true)) {
            Results results = run(lasting(
                    2,
                    drained(0, tank -> tank.withInflow(-0.1).withInitialQuality(2))
                            .set(Options.QUALITY, QualityKind.CHEMICAL)
                            .set(Options.ACCURATE, accurate)));
            assertNear(heads(results, "t"), 5, 1.4, 1);
            assertThat(results.volumeBalance().consumed()).isCloseTo(400, within(0.2));
            assertThat(results.massBalance().orElseThrow().outflow()).isCloseTo(800, within(0.4));
            assertBalanced(results);
        }
    }

    @Test
    void studiesSeeTheSituations() {
        Simulation simulation = Simulation.of(lasting(
                        2, street(), at(1, to(Kind.DIAMETER, "source-a", 0.1)).withDemandFactor(0.5))
                .build());
        Moment moment = simulation.momentAt(hours(5), fraction -> true);
        Trial trial = moment.trial();
        assertThat(trial.solve()).isTrue();
        assertThat(trial.snapshot().node("a").head()).isCloseTo(50 - loss(10) * Math.pow(2, 4.871), within(0.01));
        assertThat(((Pipe) moment.model().links().get(0)).diameter()).isEqualTo(0.1);
        assertThat(SelfCleaning.of(simulation, fraction -> true).peaks().get(0).highest())
                .isCloseTo(1.2732, within(1e-3));
    }

    /** The twin is out, and the situation closes the other pipe for the last of three hours, or of two solutions. */
    @Test
    void supplySecuritySeesTheSituations() {
        for (boolean inSequence : List.of(false, true)) {
            Link twin = pipe("source", "a").withId("twin");
            Model model = lasting(3, street().add(twin), at(2, NewValue.of(Kind.CLOSE, "source-a")))
                    .set(Options.IN_SEQUENCE, inSequence)
                    .build();
            SupplySecurity study = SupplySecurity.of(Simulation.of(model), SupplyRule.DUTCH);
            assertThat(study.assess(List.of(Outage.of(twin)), new Cases(1, fraction -> true))
                            .get(0)
                            .shortfall())
                    .isCloseTo(72, within(1e-6));
        }
    }

    @Test
    void qualityOnSavedStepsFollowsTheSituationsToo() {
        Model.Builder model = drained(10, tank -> tank.withInflow(0.11).withInitialQuality(2))
                .set(Options.QUALITY, QualityKind.CHEMICAL);
        Simulation simulation =
                Simulation.of(lasting(4, model, at(1.5, to(Kind.QUALITY, "t", 1), to(Kind.LENGTH, "t-a", 400)))
                        .build());
        SnapshotCodec codec = simulation.codec(false);
        Replay replay = simulation.replay(SnapshotStore.inMemory());
        Results whole = simulation
                .start()
                .observe(step -> {
                    Snapshot saved = codec.decode(codec.encode(step.start()));
                    replay.take(saved, saved, step.length(), fraction -> true);
                })
                .finish();
        Results replayed = replay.finish(whole.summary());
        assertNear(qualities(replayed, "a"), qualities(whole, "a"));
        assertThat(replayed.node("a").at(hours(4)).quality()).isCloseTo(1, within(1e-6));
        assertBalanced(replayed);
    }

    @Test
    void halfHoursCountTowardsTheLengthOfAllCycles() {
        Model model = Model.empty()
                .with(Options.STOP, Duration.ofMinutes(500 * 60 + 30))
                .with(Options.CYCLES, 1000);

        assertThat(Validation.ofOptions(model).toString()).contains("all cycles together must last at most");
    }

    @Test
    void anotherModelIsCheckedAndGivesWhatASimulationOfItsOwnGives() {
        for (long seed = 0; seed < 10; seed++) {
            Model model = RandomNetworks.withDevices(seed);
            Simulation first = Simulation.of(model);
            Pipe pipe = model.links().stream()
                    .filter(Pipe.class::isInstance)
                    .map(Pipe.class::cast)
                    .findFirst()
                    .orElseThrow();
            for (Model other : List.of(
                    model.with(pipe.withLength(77)),
                    model.with(pipe.withCheckValve(!pipe.checkValve())),
                    RandomNetworks.withDevices(seed + 1))) {
                assertThat(first.withModel(other).run().series(LinkQuantity.FLOW, 0))
                        .isEqualTo(Simulation.of(other).run().series(LinkQuantity.FLOW, 0));
            }
            assertThatThrownBy(() -> first.withModel(model.with(pipe.withDiameter(-1))))
                    .hasMessageContaining("diameter");
        }
    }
}
