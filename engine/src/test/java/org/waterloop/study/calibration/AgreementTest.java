package org.waterloop.study.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.waterloop.simulation.Networks.LITRE;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.hours;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.loss;
import static org.waterloop.simulation.Networks.pipe;
import static org.waterloop.simulation.Networks.tank;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Point;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.Cases;

class AgreementTest {
    private static final Gauge PRESSURE = new Gauge("a", Observable.PRESSURE);

    private static Agreement compare(Model.Builder model, Measurement... measurements) {
        return Calibration.of(Simulation.of(model.build()), List.of(measurements), fraction -> true)
                .agreement();
    }

    private static Measurement at(double hour, Gauge gauge, double value) {
        return new Measurement(gauge, hours(hour), value, 0.5);
    }

    @Test
    void theStatisticsAreThoseWorkedOutByHand() {
        Misfit misfit =
                Misfit.ofPairs(List.of(new Point(1, 2), new Point(2, 1), new Point(3, 6), new Point(4, Double.NaN)));

        // Errors 1, -1 and 3. From their means, measured lie at -1, 0, 1 and calculated at -1, -2, 3.
        assertThat(misfit.count()).isEqualTo(3);
        assertThat(misfit.mean()).isCloseTo(1, within(1e-12));
        assertThat(misfit.rootMeanSquare()).isCloseTo(Math.sqrt(11 / 3.0), within(1e-12));
        assertThat(misfit.largest()).isEqualTo(3);
        assertThat(misfit.correlation()).isCloseTo(4 / Math.sqrt(2 * 14), within(1e-12));
        assertThat(Misfit.ofPairs(List.of(new Point(1, 5), new Point(2, 5))).correlation())
                .isNaN();
    }

    @Test
    void aGraphsErrorsAreTakenBetweenReportingTimesAndOnlyWhereThereIsAValue() {
        Misfit misfit = Misfit.of(
                new double[] {0, 2, 4},
                new double[] {10, 20, Double.NaN},
                List.of(new Point(-1, 0), new Point(1, 12), new Point(2, 24), new Point(3, 0), new Point(5, 0)));

        // 15 - 12 and 20 - 24.
        assertThat(misfit).isEqualTo(new Misfit(2, -0.5, Math.sqrt(12.5), -4, 1));
    }

    @Test
    void eachQuantityIsReadAtItsPlaceAndAddedUpOverItsGauges() {
        double head = 50 - loss(20);
        Gauge further = new Gauge("b", Observable.PRESSURE);
        Agreement agreement = compare(
                fedAt(50)
                        .add(junction("a", 20).withElevation(10))
                        .add(junction("b", 0))
                        .add(pipe("source", "a"))
                        .add(pipe("a", "b")),
                at(0, new Gauge("source-a", Observable.FLOW), 21 * LITRE),
                at(0, PRESSURE, head - 10 - 1),
                at(0, further, head + 2),
                at(0, new Gauge("a", Observable.HEAD), head));

        assertThat(agreement.quantities()).containsExactly(Observable.PRESSURE, Observable.HEAD, Observable.FLOW);
        assertThat(agreement.at(PRESSURE).mean()).isCloseTo(1, within(1e-3));
        assertThat(agreement.scoreAt(further)).isCloseTo(4, within(1e-2));
        assertThat(agreement.of(Observable.PRESSURE).mean()).isCloseTo(-0.5, within(1e-3));
        assertThat(agreement.of(Observable.PRESSURE).largest()).isCloseTo(-2, within(1e-3));
        assertThat(agreement.of(Observable.HEAD).mean()).isCloseTo(0, within(1e-3));
        assertThat(agreement.of(Observable.FLOW).mean()).isCloseTo(-LITRE, within(1e-6));
    }

    @Test
    void aTimeBetweenStepsIsSolvedForAndOneOutsideTheRunIsLeftOut() {
        Gauge level = new Gauge("tower", Observable.LEVEL);
        Agreement agreement = compare(
                fedAt(0).set(Options.STOP, hours(2))
                        .add(tank("tower", 36, 30, 20, 40).withElevation(20))
                        .add(junction("a", 10))
                        .add(pipe("tower", "a"))
                        .add(pipe("source", "a").withStatus(LinkStatus.CLOSED)),
                at(1.5, PRESSURE, 0),
                at(0.25, level, 0),
                at(3, level, 0));

        // 36 m³ an hour out of 36 m².
        assertThat(agreement.at(level).count()).isOne();
        assertThat(agreement.at(level).mean()).isCloseTo(9.75, within(1e-4));
        assertThat(agreement.at(PRESSURE).mean()).isCloseTo(28.5 - loss(10), within(1e-3));
        assertThat(agreement.problems().toString()).contains("from 0:00 to 2:00, are left out: 1 of 3");
    }

    @Test
    void aNodeThatIsCutOffIsNotComparedAndGivesNothingToFitTo() {
        Model model = fedAt(50)
                .add(junction("a", 1))
                .add(pipe("source", "a").withStatus(LinkStatus.CLOSED))
                .build();
        Calibration calibration = Calibration.of(Simulation.of(model), List.of(at(0, PRESSURE, 30)), fraction -> true);

        assertThat(calibration.agreement().at(PRESSURE).count()).isZero();
        assertThat(calibration.agreement().problems().toString()).contains("node a", "cut off");
        assertThatThrownBy(() -> calibration.fit(PipeGrouping.ALL.in(model), Cases.onAllCores()))
                .hasMessageContaining("nothing to fit to");
    }

    @Test
    void gaugesThatTheModelCannotHaveAreNamed() {
        assertThatThrownBy(() -> compare(
                        fedAt(50).add(junction("a", 1)).add(pipe("source", "a")),
                        at(0, new Gauge("a", Observable.FLOW), 1),
                        at(0, new Gauge("a", Observable.LEVEL), 1)))
                .hasMessage("link a does not exist\nnode a is not a tank, so it has no level");
    }
}
