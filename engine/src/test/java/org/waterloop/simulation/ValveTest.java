package org.waterloop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.litres;
import static org.waterloop.simulation.Networks.litresAtLoss;
import static org.waterloop.simulation.Networks.loss;
import static org.waterloop.simulation.Networks.pipe;
import static org.waterloop.simulation.Networks.run;
import static org.waterloop.simulation.Networks.said;
import static org.waterloop.simulation.Networks.solve;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.model.Curve;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Point;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;
import org.waterloop.model.Valve;
import org.waterloop.model.ValveType;

class ValveTest {
    /** From a head of 100 through a pipe, the valve and a second pipe to a lower fixed head. */
    private static Model.Builder between(Valve valve, double lowerHead) {
        return fedAt(100)
                .add(junction("a", 0))
                .add(junction("b", 0).withElevation(10))
                .add(Reservoir.of("sink", lowerHead))
                .add(pipe("source", "a"))
                .add(valve)
                .add(pipe("b", "sink"));
    }

    private static Valve valve(ValveType type, double setting) {
        return Valve.of("valve", "a", "b", type, 0.2, setting);
    }

    @ParameterizedTest
    @CsvSource({
        "PRV, 50, 50, ACTIVE, 10",
        "PRV, 80, 50, OPEN, 25",
        "PRV, 30, 50, CLOSED, 0",
        "PRV, 95, 101, CLOSED, 0",
        "PSV, 92, 50, ACTIVE, 8",
        "PSV, 60, 50, OPEN, 25",
        "PSV, 105, 50, CLOSED, 0",
        "PBV, 20, 50, ACTIVE, 15"
    })
    void aPressureValveLeavesThePipesTheirShareOfTheHead(
            ValveType type, double setting, double sink, LinkState state, double lossPerPipe) {
        Snapshot snapshot = solve(between(valve(type, setting), sink));
        assertThat(snapshot.link("valve").state()).isEqualTo(state);
        assertThat(litres(snapshot, "valve")).isCloseTo(litresAtLoss(lossPerPipe), within(0.01));
    }

    @Test
    void oneOptionReadsSettingsAsHeads() {
        assertThat(solve(between(valve(ValveType.PRV, 60), 50).set(Options.SETTINGS_ARE_HEADS, true))
                        .node("b")
                        .head())
                .isCloseTo(60, within(1e-6));
    }

    @Test
    void aFlowValveLimitsTheFlowOrStandsOpen() {
        assertThat(litres(solve(between(valve(ValveType.FCV, 0.02), 50)), "valve"))
                .isCloseTo(20, within(1e-4));
        Results open = run(between(valve(ValveType.FCV, 0.2), 50));
        assertThat(litres(open.snapshot(0), "valve")).isCloseTo(litresAtLoss(25), within(0.01));
        assertThat(said(open)).contains("valve valve is wide open");
    }

    private static double lossCoefficient(Model.Builder model) {
        LinkResult valve = solve(model).link("valve");
        return valve.headLoss() * 2 * 9.8157 / (valve.velocity() * valve.velocity());
    }

    @Test
    void aThrottleLosesItsSettingInVelocityHeads() {
        assertThat(lossCoefficient(between(valve(ValveType.TCV, 40), 50))).isCloseTo(40, within(0.01));
    }

    @Test
    void aPositionalValveRunsFromItsLastPointToWideOpen() {
        Model.Builder model = between(valve(ValveType.PCV, 0.9).withMinorLoss(3).withCurve("curve"), 50)
                .add(Table.OPENING_CURVES, Curve.through("curve", new Point(0.5, 0.2)));
        assertThat(lossCoefficient(model)).isCloseTo(3 / (0.84 * 0.84), within(0.01));
    }

    @Test
    void aGeneralValveLosesWhatItsCurveSaysInBothDirections() {
        for (double sink : new double[] {50, 150}) {
            LinkResult valve = solve(between(valve(ValveType.GPV, 0).withCurve("curve"), sink)
                            .add(Table.LOSS_CURVES, Curve.through("curve", new Point(0, 0), new Point(0.1, 40))))
                    .link("valve");
            assertThat(valve.headLoss()).isCloseTo(400 * Math.abs(valve.flow()), within(1e-4));
        }
    }

    @Test
    void aCheckValveClosesAgainstBackwardFlow() {
        Snapshot state = solve(fedAt(10)
                .add(junction("a", 5))
                .add(Reservoir.of("high", 30))
                .add(pipe("source", "a").withCheckValve(true))
                .add(pipe("high", "a")));
        assertThat(litres(state, "source-a")).isZero();
        assertThat(state.node("a").head()).isCloseTo(30 - loss(5), within(1e-3));
    }
}
