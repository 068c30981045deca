package org.waterloop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.simulation.Networks.LITRE;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.hours;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.litres;
import static org.waterloop.simulation.Networks.litresAtLoss;
import static org.waterloop.simulation.Networks.loss;
import static org.waterloop.simulation.Networks.pipe;
import static org.waterloop.simulation.Networks.run;
import static org.waterloop.simulation.Networks.said;
import static org.waterloop.simulation.Networks.tank;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waterloop.model.Curve;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;
import org.waterloop.model.TankLevels;
import org.waterloop.model.TankShape;

class TankTest {
    private static Model.Builder drained(Tank tank, double hours) {
        return fedAt(0).set(Options.STOP, hours(hours))
                .add(tank)
                .add(junction("a", 10))
                .add(pipe("tank", "a"));
    }

    @Test
    void aTankRunsDryAndThenGivesNothing() {
        Results results = run(drained(tank("tank", 36, 22.5, 20, 25), 4));
        assertThat(results.node("tank").at(hours(2)).head()).isCloseTo(20.5, within(1e-6));
        assertThat(results.node("a").at(hours(3)).isCutOff()).isTrue();
        assertThat(results.volumeBalance().consumed()).isCloseTo(90, within(0.011));
        assertThat(results.volumeBalance().ratio()).isCloseTo(1, within(1e-6));
        assertThat(said(results)).contains("from 2:30", "tank tank is empty");
    }

    @ParameterizedTest
    @CsvSource({"true, 10", "false, 0"})
    void aVolumeCurveDecidesHowFastTheLevelFalls(boolean aboveDatum, double offset) {
        Curve curve = Curve.of(
                "curve",
                new Curve.Storage(
                        List.of(new Point(10 + offset, 0), new Point(12 + offset, 36), new Point(15 + offset, 144)),
                        aboveDatum));
        Results results = run(drained(Tank.of("tank", 10, new TankLevels(23.5, 20, 25), TankShape.curve("curve")), 2)
                .add(Table.VOLUME_CURVES, curve));
        assertThat(results.node("tank").at(hours(1)).head()).isCloseTo(22.5, within(1e-6));
        assertThat(results.node("tank").at(hours(2)).head()).isCloseTo(21, within(1e-6));
    }

    @Test
    void whatOverflowsIsCounted() {
        Results results = run(fedAt(0).set(Options.STOP, hours(3))
                .add(tank("tank", 36, 24, 20, 25).withOverflows(true))
                .add(junction("well", -10))
                .add(pipe("well", "tank")));
        assertThat(results.volumeBalance().spilled()).isCloseTo(72, within(0.02));
        assertThat(results.volumeBalance().ratio()).isCloseTo(1, within(1e-6));
    }

    private static Model.Builder fedAndDrawn(double feed, Tank tank) {
        return fedAt(feed)
                .set(Options.STOP, hours(3))
                .add(tank)
                .add(junction("a", 10))
                .add(pipe("source", "tank"))
                .add(pipe("tank", "a"));
    }

    @Test
    void aFullTankThatFluttersIsNamedWithTheCure() {
        assertThat(said(run(fedAndDrawn(60, tank("tank", 20, 25, 20, 25))))).contains("full tank tank", "--accurate");
    }

    @Test
    void whenAccurateAFullTankTakesOnlyWhatItGivesOut() {
        Results results = run(fedAndDrawn(60, tank("tank", 20, 25, 20, 25)).set(Options.ACCURATE, true));
        assertThat(results.series(NodeQuantity.HEAD, 1)).containsOnly(25);
        assertThat(litres(results.at(hours(2)), "source-tank")).isCloseTo(10, within(1e-2));
        assertThat(results.problems()).isEmpty();
    }

    @Test
    void whenAccurateAnEmptyTankGivesOnlyWhatItTakes() {
        Results results =
                run(fedAndDrawn(20 + loss(4), tank("tank", 20, 20, 20, 25)).set(Options.ACCURATE, true));
        assertThat(results.node("a").at(hours(2)).demand() / LITRE).isCloseTo(4, within(1e-2));
        assertThat(results.volumeBalance().ratio()).isCloseTo(1, within(1e-3));
    }

    @Test
    void whenAccurateATankFillsAsTheIntegralSays() {
        // With Q = k d^0.54 for a head difference d, d^0.46 falls steadily at 0.46 k / A.
        Results results = run(fedAt(30)
                .set(Options.STOP, hours(2))
                .set(Options.ACCURATE, true)
                .add(tank("tank", 50, 22, 20, 35))
                .add(pipe("source", "tank")));
        double power = 1 - 1 / 1.852;
        double left = Math.pow(Math.pow(8, power) - power * litresAtLoss(1) * LITRE / 50 * 7200, 1 / power);
        assertThat(results.node("tank").at(hours(2)).head()).isCloseTo(30 - left, within(0.015));
    }

    @Test
    void twinTanksSwingUnlessTheRunIsAccurate() {
        Model.Builder model = drained(tank("tank", 60, 22, 10, 35), 8)
                .add(tank("twin", 60, 24, 10, 35))
                .add(pipe("tank", "twin").withLength(30));
        assertThat(said(run(model))).contains("swings", "--accurate");
        Snapshot end = run(model.set(Options.ACCURATE, true)).at(hours(8));
        assertThat(end.node("twin").head()).isCloseTo(23 - 288.0 / 120, within(0.01));
        assertThat(litres(end, "tank-twin")).isCloseTo(-5, within(0.05));
    }
}
