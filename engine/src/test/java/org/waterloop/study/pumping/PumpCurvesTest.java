package org.waterloop.study.pumping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waterloop.hydraulics.law.TankGeometry;
import org.waterloop.model.Curve;
import org.waterloop.model.Model;
import org.waterloop.model.Point;
import org.waterloop.model.Pump;
import org.waterloop.model.PumpEnergy;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Station;
import org.waterloop.model.Table;
import org.waterloop.model.check.Validation;
import org.waterloop.simulation.Networks;
import org.waterloop.simulation.Results;
import org.waterloop.simulation.operation.PumpPower;

/** The curve "duty" is 40 - Q² / 40, in m and l/s. The efficiency is 0.08 Q - 0.002 Q², at best 80 % at 20 l/s. */
class PumpCurvesTest {
    private static final Curve.Parabola YIELD = new Curve.Parabola(List.of(new Point(0.01, 0.6), new Point(0.02, 0.8)));

    private static Pump pump(String id, String station) {
        return Pump.of(id, "source", "top", "duty")
                .withStation(station)
                .withEnergy(new PumpEnergy("yield", null, null));
    }

    private static Model.Builder works() {
        return Networks.fedAt(0)
                .add(Reservoir.of("top", 30))
                .add(Table.PUMP_CURVES, Curve.of("duty", new Curve.PowerLaw(List.of(new Point(0.02, 30)))))
                .add(Table.EFFICIENCY_CURVES, Curve.of("yield", YIELD))
                .add(Table.STATIONS, Station.of("A", Station.Kind.PUMPS))
                .add(pump("1", "A"));
    }

    private static List<StationCurves.Stage> stages(Model model, String station) {
        return StationCurves.of(model).stages(model.all(Table.STATIONS).get(station));
    }

    private static void check(Duty duty, double litres, double head, double efficiency) {
        assertThat(new double[] {1000 * duty.flow(), duty.head(), 100 * duty.efficiency()})
                .containsExactly(new double[] {litres, head, efficiency}, within(0.01));
    }

    @Test
    void twoPointsGiveTheEfficiencyAtAnyFlowAndSpeed() {
        PumpPower power = new PumpPower(pump("1", "A"), works().build());
        assertThat(power.efficiency(0.025, 1)).isCloseTo(0.75, within(1e-12));
        assertThat(power.efficiency(0.0125, 0.5)).isCloseTo(0.75, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"0.3, 0.7, more slowly", "0.96, 0.96, would be 108 %", "0, 0.5, more than 0"})
    void pointsThatGiveNoEfficiencyAreRefused(double first, double second, String reason) {
        Model model = works().build()
                .with(
                        Table.EFFICIENCY_CURVES,
                        Curve.of(
                                "yield", new Curve.Parabola(List.of(new Point(0.01, first), new Point(0.02, second)))));
        assertThat(Validation.of(model).toString()).contains(reason);
    }

    /** At half speed the second has 10 - Q² / 40. At 7.5 m it adds 10 l/s at 80 % to the first's √1300 = 36.056 l/s at 28.444 %. */
    @Test
    void inParallelFlowsAddAndAStandbyPumpIsLeftOut() {
        Model model = works().add(pump("2", "A").withSpeed(0.5))
                .add(pump("3", "A").withMembership(new Pump.Membership("A", false)))
                .build();
        List<StationCurves.Stage> stages = stages(model, "A");
        assertThat(stages).extracting(StationCurves.Stage::names).containsExactly(List.of("1"), List.of("1", "2"));
        check(stages.get(1).curve().atHead(30), 20, 30, 80);
        check(stages.get(1).curve().atHead(7.5), 46.056, 7.5, 100 * 46.056 / (36.056 / 0.28444 + 10 / 0.8));
    }

    @Test
    void inSeriesHeadsAdd() {
        Model model = works().add(Table.STATIONS, Station.of("B", Station.Kind.PUMPS))
                .add(pump("2", "B"))
                .add(pump("3", "B"))
                .add(Table.STATIONS, Station.of("AB", Station.Kind.SERIES, "A", "B"))
                .add(Table.STATIONS, Station.of("twice", Station.Kind.PARALLEL, "AB", "A"))
                .build();
        check(stages(model, "AB").get(1).curve().atFlow(0.02), 20, 67.5, 100 * 67.5 / (30 / 0.8 + 37.5 / 0.6));
        assertThat(stages(model, "twice")).isEmpty();
    }

    @Test
    void aRunGivesOperatingPoints() {
        Results results = Networks.run(works().add(pump("2", "A")));
        check(
                StationCurves.of(results.model())
                        .operatingPoints(results.model().all(Table.STATIONS).get("A"), results)
                        .get(0),
                40,
                30,
                80);
    }

    /** 40 s² - 16² / 40 = 19.2 gives s = 0.8. */
    @Test
    void theSpeedMeetsTheDutyPoint() {
        DutySpeed found =
                DutySpeed.of(pump("1", "A"), works().build(), 0.016, 19.2).orElseThrow();
        assertThat(found.speed()).isCloseTo(0.8, within(1e-5));
        assertThat(found.power()).isCloseTo(9802.3 * 0.016 * 19.2 / 0.8, withinPercentage(0.01));
        assertThat(DutySpeed.of(pump("1", "A"), works().build(), 0, 19.2)).isEmpty();
        assertThat(DutySpeed.of(Pump.ofPower("p", "source", "top", 9802.3 * 8), works().build(), 0.1, 10)
                        .orElseThrow()
                        .speed())
                .isCloseTo(0.5, within(1e-5));
    }

    /** Upright at 2 m up to 1 m, a cone that widens to 8 m at 4 m, and upright again. */
    @ParameterizedTest
    @CsvSource({"0, 0, 1", "1, 1, 1", "2, 3.333333333, 4", "4, 22, 16", "6, 54, 16"})
    void diametersGiveExactVolumes(double level, double volumeOverPi, double areaOverPi) {
        TankGeometry tank = TankGeometry.of(new Curve.Diameters(List.of(new Point(1, 2), new Point(4, 8))), 30);
        assertThat(tank.volumeAt(30 + level)).isCloseTo(Math.PI * volumeOverPi, within(1e-8));
        assertThat(tank.headAt(Math.PI * volumeOverPi)).isCloseTo(30 + level, within(1e-8));
        assertThat(tank.areaAt(30 + level)).isCloseTo(Math.PI * areaOverPi, within(1e-8));
    }
}
