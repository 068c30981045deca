package org.waterloop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.hours;
import static org.waterloop.simulation.Networks.litres;
import static org.waterloop.simulation.Networks.run;
import static org.waterloop.simulation.Networks.said;
import static org.waterloop.simulation.Networks.solve;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waterloop.hydraulics.LinkState;
import org.waterloop.model.Curve;
import org.waterloop.model.Hydrant;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Point;
import org.waterloop.model.Pump;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Table;

class PumpTest {
    private static final Curve DUTY = Curve.of("curve", new Curve.PowerLaw(List.of(new Point(0.02, 30))));

    private static Model.Builder lifting(Pump pump, Curve curve, double height) {
        return fedAt(0).add(Reservoir.of("top", height)).add(pump).add(Table.PUMP_CURVES, curve);
    }

    private static Pump pump() {
        return Pump.of("pump", "source", "top", "curve");
    }

    @Test
    void oneDutyPointGivesAParabolaWithAThirdMoreAtShutOff() {
        assertThat(litres(solve(lifting(pump(), DUTY, 30)), "pump")).isCloseTo(20, within(1e-3));
        assertThat(litres(solve(lifting(pump(), DUTY, 37.5)), "pump")).isCloseTo(10, within(1e-2));
    }

    @Test
    void halfTheSpeedGivesHalfTheFlowAtAQuarterOfTheHead() {
        assertThat(litres(solve(lifting(pump().withSpeed(0.5), DUTY, 7.5)), "pump"))
                .isCloseTo(10, within(1e-3));
    }

    @Test
    void pointsAreJoinedByStraightLines() {
        Curve curve = Curve.through("curve", new Point(0, 50), new Point(0.01, 40), new Point(0.03, 10));
        assertThat(litres(solve(lifting(pump(), curve, 25)), "pump")).isCloseTo(20, within(1e-3));
    }

    @Test
    void aHeadBetweenTwoPiecesThatDoNotMeetGivesTheFlowAtTheirJoint() {
        Curve curve = Curve.of(
                "curve",
                new Curve.Formula(List.of(
                        new Curve.Piece(0, 0.02, -10_000, 0, 40), new Curve.Piece(0.02, 0.05, -10_000, 0, 38))));
        assertThat(litres(solve(lifting(pump(), curve, 35)), "pump")).isCloseTo(20, within(0.3));
    }

    @Test
    void aHumpedCurveRunsOnItsFallingSide() {
        Curve curve = Curve.of("curve", new Curve.Formula(List.of(new Curve.Piece(0, 0.06, -20_000, 400, 40))));
        assertThat(litres(solve(lifting(pump(), curve, 34)), "pump")).isCloseTo(30, within(1e-3));
    }

    @Test
    void aPumpThatCannotReachTheHeadStandsStillAndIsNamed() {
        Results results = run(lifting(pump(), DUTY, 45));
        assertThat(results.snapshot(0).link("pump").state()).isEqualTo(LinkState.SHORT_OF_HEAD);
        assertThat(results.snapshot(0).link("pump").flow()).isZero();
        assertThat(said(results)).contains("pump pump stands still");
    }

    @Test
    void constantPowerIsWeightTimesFlowTimesHead() {
        Snapshot state = solve(lifting(Pump.ofPower("pump", "source", "top", 15_000), DUTY, 50));
        assertThat(state.link("pump").flow()).isCloseTo(15_000 / (9802.0 * 50), withinPercentage(0.02));
    }

    @Test
    void energyFollowsEfficiencyTariffAndPeak() {
        Energy energy = run(lifting(pump(), DUTY, 30)
                        .set(Options.STOP, hours(24))
                        .set(Options.PUMP_EFFICIENCY, 0.6)
                        .set(Options.ENERGY_PRICE, 0.2)
                        .set(Options.PRICE_PATTERN, "tariff")
                        .add(Table.PATTERNS, Pattern.of("tariff", 1, 2))
                        .set(Options.DEMAND_CHARGE, 5.0))
                .energy();
        double kilowatts = 9.802 * 0.02 * 30 / 0.6;
        assertThat(energy.pumps().get(0).meanPower() / 1000).isCloseTo(kilowatts, withinPercentage(0.02));
        assertThat(energy.pumps().get(0).costPerDay()).isCloseTo(kilowatts * 24 * 0.3, withinPercentage(0.02));
        assertThat(energy.demandCharge()).isCloseTo(5 * kilowatts, withinPercentage(0.02));
    }

    @ParameterizedTest
    @CsvSource({"11, 50", "0.5, 0", "-5, 0"})
    void aHydrantNeedsItsOpeningHeadAndNeverFlowsBack(double head, double expected) {
        Snapshot state = solve(fedAt(head)
                .add(Reservoir.of("air", 0))
                .add(Hydrant.of("hydrant", "source", "air", "curve"))
                .add(
                        Table.HYDRANT_CURVES,
                        Curve.of("curve", new Curve.Formula(List.of(new Curve.Piece(0, 0.1, 4000, 0, 1))))));
        assertThat(litres(state, "hydrant")).isCloseTo(expected, within(1e-3));
    }
}
