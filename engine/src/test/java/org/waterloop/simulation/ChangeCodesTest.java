package org.waterloop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.simulation.Changes.assertBalanced;
import static org.waterloop.simulation.Changes.assertNear;
import static org.waterloop.simulation.Changes.at;
import static org.waterloop.simulation.Changes.course;
import static org.waterloop.simulation.Changes.drained;
import static org.waterloop.simulation.Changes.flows;
import static org.waterloop.simulation.Changes.heads;
import static org.waterloop.simulation.Changes.lasting;
import static org.waterloop.simulation.Changes.qualities;
import static org.waterloop.simulation.Changes.street;
import static org.waterloop.simulation.Changes.to;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.hours;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.loss;
import static org.waterloop.simulation.Networks.pipe;
import static org.waterloop.simulation.Networks.run;
import static org.waterloop.simulation.Networks.said;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.model.Action;
import org.waterloop.model.ChangeSituation;
import org.waterloop.model.Control;
import org.waterloop.model.ControlSet;
import org.waterloop.model.Cracks;
import org.waterloop.model.Curve;
import org.waterloop.model.Demand;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.NewValue;
import org.waterloop.model.NewValue.Kind;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Point;
import org.waterloop.model.Premise;
import org.waterloop.model.Pump;
import org.waterloop.model.QualityKind;
import org.waterloop.model.Rule;
import org.waterloop.model.Source;
import org.waterloop.model.Table;
import org.waterloop.model.Trigger;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;

/** Each kind of change at hour 1, against a calculation by hand. */
class ChangeCodesTest {
    private static final double LOSS = loss(20);

    private static Results changed(Model.Builder model, NewValue... values) {
        Results results = run(lasting(1, model, at(1, values)));
        assertBalanced(results);
        return results;
    }

    private static void assertLossAfter(NewValue value, double expected) {
        assertNear(heads(changed(street(), value), "a"), 50 - LOSS, 50 - expected);
    }

    /** A pump of one point, 30 l/s at 30 m, so that it gives 40 n² − q² / 90. */
    private static Model.Builder pumped(Pump pump) {
        return fedAt(0).add(junction("a", 15))
                .add(pump)
                .add(Table.PUMP_CURVES, Curve.of("c", new Curve.PowerLaw(List.of(new Point(0.03, 30)))));
    }

    private static Model.Builder reduced() {
        return fedAt(50)
                .add(junction("a", 20))
                .add(junction("b", 0))
                .add(pipe("source", "b"))
                .add(Valve.of("v", "b", "a", ValveType.PRV, 0.2, 30));
    }

    @Test
    void demandAndHead() {
        assertLossAfter(to(Kind.DEMAND, "a", 0.03), loss(30));
        assertLossAfter(to(Kind.HEAD, "source", 60), LOSS - 10);
        // 10 l/s lowers the tank by 0.36 m an hour.
        assertNear(heads(run(lasting(2, drained(10, tank -> tank), at(1, to(Kind.HEAD, "t", 8)))), "t"), 5, 8, 7.64);
    }

    @Test
    void openCloseAndToggle() {
        Model.Builder model = lasting(
                4,
                street().add(pipe("source", "a").withId("twin")),
                at(1, NewValue.of(Kind.CLOSE, "twin")),
                at(2, NewValue.of(Kind.OPEN, "twin")),
                at(3, NewValue.of(Kind.TOGGLE, "twin")),
                at(4, NewValue.of(Kind.TOGGLE, "twin")));
        assertNear(flows(run(model), "twin"), 10, 0, 10, 0, 10);
    }

    @Test
    void lengthDiameterRoughnessAndMinorLoss() {
        assertLossAfter(to(Kind.LENGTH, "source-a", 2500), 2.5 * LOSS);
        assertLossAfter(to(Kind.DIAMETER, "source-a", 0.4), LOSS / Math.pow(2, 4.871));
        assertLossAfter(to(Kind.ROUGHNESS, "source-a", 50), LOSS * Math.pow(2, 1.852));
        assertLossAfter(to(Kind.MINOR_LOSS, "source-a", 10), LOSS + 10 * 0.63662 * 0.63662 / (2 * 9.81));
    }

    @Test
    void resultsGoByThePipeAsItIsThen() {
        Results results = changed(street(), to(Kind.DIAMETER, "source-a", 0.4), to(Kind.LENGTH, "source-a", 500));
        Columns columns = new Columns(results.snapshot(0));
        double[] column = new double[2];
        assertNear(results.series(LinkQuantity.VELOCITY, 0), 0.63662, 0.15915);
        assertNear(
                course(results, now -> {
                    columns.read(now, LinkQuantity.VELOCITY, column);
                    return column[0];
                }),
                0.63662,
                0.15915);
        assertNear(course(results, now -> 1000 * LinkQuantity.GRADIENT.read(now, 0)), LOSS, LOSS / Math.pow(2, 4.871));
    }

    @Test
    void aLongerPipeLeaksMore() {
        Model.Builder model = fedAt(50)
                .add(junction("a", 0))
                .add(pipe("source", "a").withDiameter(1).withCracks(new Cracks(1e-8, 0)));
        double litres = 1000 * 0.6 * 1e-5 * Math.sqrt(2 * 9.81 * 50);
        assertNear(flows(changed(model, to(Kind.LENGTH, "source-a", 3000)), "source-a"), litres, 3 * litres);
    }

    @Test
    void speedPowerAndSetting() {
        Pump pump = Pump.of("p", "source", "a", "c");
        assertNear(heads(changed(pumped(pump), to(Kind.SPEED, "p", 0.5)), "a"), 37.5, 7.5);
        double[] heads = heads(changed(pumped(Pump.ofPower("p", "source", "a", 3000)), to(Kind.POWER, "p", 6000)), "a");
        assertThat(heads).containsExactly(new double[] {3000 / 9810.0 / 0.015, 6000 / 9810.0 / 0.015}, within(0.05));
        assertNear(heads(changed(reduced(), to(Kind.SETTING, "v", 12)), "a"), 30, 12);
    }

    @Test
    void aPumpAndAValveComeBackAsTheyWere() {
        NewValue[] off = {NewValue.of(Kind.CLOSE, "p"), NewValue.of(Kind.OPEN, "p")};
        assertNear(heads(changed(pumped(Pump.of("p", "source", "a", "c").withSpeed(0.5)), off), "a"), 7.5, 7.5);
        assertNear(
                heads(changed(reduced(), NewValue.of(Kind.TOGGLE, "v"), NewValue.of(Kind.TOGGLE, "v")), "a"), 30, 30);
    }

    @Test
    void aNewSpeedEndsThePumpsPattern() {
        Model.Builder model = pumped(Pump.of("p", "source", "a", "c").withSpeedPattern("full"))
                .add(Table.PATTERNS, Pattern.of("full", 1));
        assertNear(heads(run(lasting(2, model, at(1, to(Kind.SPEED, "p", 0.5)))), "a"), 37.5, 7.5, 7.5);
    }

    @Test
    void tankInflow() {
        Results results = run(lasting(2, drained(10, tank -> tank), at(1, to(Kind.TANK_INFLOW, "t", 0.03))));
        assertNear(heads(results, "t"), 5, 4.64, 5.36);
        assertBalanced(results);
    }

    /** The pipe holds 31.4 m³, which pass in 26 minutes. */
    @Test
    void sourceAndQuality() {
        for (Kind kind : List.of(Kind.SOURCE, Kind.QUALITY)) {
            Results results =
                    run(lasting(2, street().set(Options.QUALITY, QualityKind.CHEMICAL), at(1, to(kind, "source", 2))));
            assertNear(qualities(results, "a"), 0, 0, 2);
            assertThat(results.massBalance().orElseThrow().inflow()).isCloseTo(2 * 72, within(0.01));
            assertBalanced(results);
        }
    }

    @Test
    void aSourceAtAJunctionKeepsItsKind() {
        Junction dosed = junction("a", 20);
        Model.Builder model = fedAt(50)
                .add(dosed.withSource(new Source(Source.Kind.MASS, 0, null)))
                .add(pipe("source", "a"))
                .set(Options.QUALITY, QualityKind.CHEMICAL);
        // 10 mg/s in 20 l/s.
        assertNear(
                qualities(run(lasting(3, model, at(1, to(Kind.SOURCE, "a", 10)), at(2, to(Kind.SOURCE, "a", 0)))), "a"),
                0,
                0,
                0.5,
                0);
    }

    @Test
    void aNewQualityAtAJunctionFillsThePipesThatEndThere() {
        Results results =
                run(lasting(2, street().set(Options.QUALITY, QualityKind.CHEMICAL), at(1, to(Kind.QUALITY, "a", 3))));
        assertNear(qualities(results, "a"), 0, 3, 0);
        assertThat(results.massBalance().orElseThrow().outflow()).isCloseTo(3 * 31.416, within(0.01));
        assertBalanced(results);
    }

    @Test
    void aPipeThatGrowsHoldsItsWaterLonger() {
        Results results = run(lasting(
                6,
                street().set(Options.QUALITY, QualityKind.AGE)
                        .set(Options.QUALITY_STEP, Duration.ofSeconds(10))
                        .set(Options.QUALITY_TOLERANCE, 0.0),
                at(2, to(Kind.DIAMETER, "source-a", 0.4))));
        assertThat(qualities(results, "a")[2]).isCloseTo(31.416 / 72, within(0.005));
        assertThat(qualities(results, "a")[6]).isCloseTo(4 * 31.416 / 72, within(0.005));
        assertBalanced(results);
    }

    @Test
    void aTankThatIsToppedUpDilutesWhatComesIn() {
        Model.Builder model = drained(0, tank -> tank).set(Options.QUALITY, QualityKind.CHEMICAL);
        Model.Builder fed = model.add(Junction.of("well", 0, Demand.of(-0.01))
                        .withSource(new Source(Source.Kind.CONCENTRATION, 1, null)))
                .add(pipe("well", "t").withLength(1e-6));
        Results results = run(lasting(1, fed, at(0, to(Kind.HEAD, "t", 8))));
        assertNear(qualities(results, "t"), 0, 36.0 / 836);
        assertBalanced(results);
    }

    private static Rule lowering(String set) {
        return new Rule(
                "r",
                List.of(List.of(new Premise.OfSystem(Premise.SystemVariable.TIME, Premise.Relation.AT_LEAST, 0))),
                List.of(new Action.SetSetting("v", 20)),
                List.of(),
                0,
                true,
                set);
    }

    private static Model.Builder ruled(boolean setOn) {
        return reduced()
                .add(lowering("night"))
                .add(Table.CONTROL_SETS, ControlSet.of("night").withActive(setOn));
    }

    @Test
    void setsAndRulesActOnlyWhileBothAreOn() {
        ChangeSituation raised = at(2, NewValue.of(Kind.CONTROL_SET_OFF, "night"), to(Kind.SETTING, "v", 25));
        assertNear(
                heads(run(lasting(3, ruled(false), at(1, NewValue.of(Kind.CONTROL_SET_ON, "night")), raised)), "a"),
                30,
                20,
                25,
                25);
        assertNear(
                heads(
                        run(lasting(
                                2,
                                ruled(true),
                                at(0, NewValue.of(Kind.RULE_OFF, "r")),
                                at(2, NewValue.of(Kind.RULE_ON, "r")))),
                        "a"),
                30,
                30,
                20);
        assertNear(
                heads(
                        run(lasting(
                                2,
                                ruled(true).set(Options.ALL_CONTROLS_OFF, true),
                                at(2, NewValue.of(Kind.CONTROL_SET_ON, "night")))),
                        "a"),
                30,
                30,
                20);
    }

    @Test
    void aSetsFactorMultipliesTheSettingsThatItGives() {
        assertNear(
                heads(run(lasting(2, ruled(true), at(2, to(Kind.CONTROL_SET_FACTOR, "night", 0.75)))), "a"),
                30,
                20,
                15);
    }

    @Test
    void aControlOutsideAnySetGoesOffWithAllControls() {
        Control control = Control.of(new Action.SetSetting("v", 20), new Trigger.AtTime(hours(1)));
        assertNear(heads(run(lasting(1, reduced().add(control).set(Options.ALL_CONTROLS_OFF, true))), "a"), 30, 30);
    }

    @Test
    void aPausedRunSwitchesSetsAndRules() {
        Run run = Simulation.of(lasting(3, ruled(false)).build()).start();
        run.switchSet("night", true);
        run.switchRule("r", false);
        run.advanceTo(hours(1.5));
        assertThat(run.time()).isEqualTo(hours(1.5));
        run.switchRule("r", true);
        assertThatThrownBy(() -> run.switchSet("day", true)).hasMessageContaining("control set day does not exist");
        assertNear(heads(run.finish(), "a"), 30, 30, 20, 20);
    }

    @Test
    void rulesAnswerToEachSolutionOfASequence() {
        Model.Builder model = lasting(0, ruled(false), at(0, NewValue.of(Kind.CONTROL_SET_ON, "night")))
                .set(Options.IN_SEQUENCE, true);
        assertNear(heads(run(model), "a"), 30, 20);
    }

    @Test
    void aRunningPumpWithTooLittleSuctionHeadIsWarnedOf() {
        Pump pump = Pump.of("p", "source", "a", "c").withLowestSuctionHead(-1.0);
        assertThat(said(changed(pumped(pump), to(Kind.HEAD, "source", -2)))).contains("at 1:00: pump p may cavitate");
        assertThat(said(changed(pumped(pump), to(Kind.HEAD, "source", -0.5)))).doesNotContain("cavitate");
    }

    @Test
    void aTankThatAControlRaisesGainsWaterOfItsOwnQuality() {
        Model.Builder model = drained(10, tank -> tank)
                .set(Options.QUALITY, QualityKind.CHEMICAL)
                .add(Control.of(new Action.SetHead("t", 8), new Trigger.AtTime(Duration.ofHours(1))));
        Results results = run(lasting(2, model, at(0, to(Kind.QUALITY, "t", 2))));
        // From 4.64 m to 8 m over 100 m².
        assertThat(results.massBalance().orElseThrow().inflow()).isCloseTo(2 * 336, within(0.01));
        assertThat(results.massBalance().orElseThrow().ratio()).isCloseTo(1, within(1e-6));
    }
}
