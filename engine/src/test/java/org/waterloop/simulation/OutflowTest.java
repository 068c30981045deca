package org.waterloop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.waterloop.simulation.Networks.LITRE;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.hours;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.pipe;
import static org.waterloop.simulation.Networks.run;
import static org.waterloop.simulation.Networks.solve;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waterloop.model.Cracks;
import org.waterloop.model.Demand;
import org.waterloop.model.Factor;
import org.waterloop.model.Growth;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Pattern;
import org.waterloop.model.Remarks;
import org.waterloop.model.Table;

class OutflowTest {
    /** So wide a pipe that the junction has the head of the source. */
    private static Model.Builder atPressure(double pressure, Junction junction) {
        return fedAt(pressure).add(junction).add(pipe("source", junction.id()).withDiameter(5));
    }

    private static double litresOut(Model.Builder model) {
        return solve(model).node("a").demand() / LITRE;
    }

    @Test
    void theFiveFactorsMultiplyTheAverage() {
        Demand demand = new Demand(0.01, "1", "1", "1", "1", "1", "");
        Results results = run(atPressure(50, Junction.of("a", 0, demand, Demand.of(0.001)))
                .set(Options.STOP, hours(25))
                .set(Options.YEAR, 2003)
                .add(Table.PATTERNS, Pattern.of("1", 0.5, 1.5))
                .add(Table.DAY_FACTORS, Pattern.of("1", 1, 1.2))
                .add(Table.LEAKAGES, Factor.of("1", 0.2))
                .add(Table.CORRECTIONS, Factor.of("1", 1.1))
                .add(
                        Table.GROWTHS,
                        new Growth(
                                "1",
                                List.of(new Growth.Period(1990, 0.01), new Growth.Period(2000, 0.02)),
                                Remarks.NONE)));
        assertThat(results.node("a").at(hours(25)).demandEntered() / LITRE)
                .isCloseTo(10 * 1.5 * 1.2 * 1.25 * 1.1 * 1.16 + 1, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"30, 1, 10", "15, 1, 7.5", "5, 0.5, 5", "10, 2, 2.5", "-3, 1, 0"})
    void demandFallsBelowTheThreshold(double pressure, double exponent, double expected) {
        assertThat(litresOut(atPressure(pressure, junction("a", 10))
                        .set(Options.PRESSURE_THRESHOLD, 20.0)
                        .set(Options.PRESSURE_EXPONENT, exponent)))
                .isCloseTo(expected, within(2e-3));
    }

    @Test
    void aNodesOwnThresholdBeatsTheGlobalOneAndZeroKeepsItsDemand() {
        assertThat(litresOut(atPressure(5, junction("a", 10).withPressureThreshold(10.0))
                        .set(Options.PRESSURE_THRESHOLD, 20.0)))
                .isCloseTo(5, within(2e-3));
        assertThat(litresOut(atPressure(5, junction("a", 10).withPressureThreshold(0.0))
                        .set(Options.PRESSURE_THRESHOLD, 20.0)))
                .isCloseTo(10, within(1e-6));
    }

    @Test
    void anInflowIsNeverReduced() {
        assertThat(litresOut(atPressure(5, junction("a", -10)).set(Options.PRESSURE_THRESHOLD, 20.0)))
                .isCloseTo(-10, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"25, true, 10", "-4, true, -4", "-4, false, 0"})
    void anEmitterFollowsTheRootOfThePressure(double pressure, boolean backflow, double expected) {
        assertThat(litresOut(atPressure(pressure, junction("a", 0).withEmitter(0.002))
                        .set(Options.EMITTER_BACKFLOW, backflow)))
                .isCloseTo(expected, within(2e-3));
    }

    @Test
    void cracksWidenWithPressure() {
        Results results = run(fedAt(36)
                .add(junction("a", 0))
                .add(pipe("source", "a").withDiameter(5).withCracks(new Cracks(1e-8, 1e-9))));
        double expected = 0.6 * Math.sqrt(2 * 9.8146 * 36) * (1e-5 + 1e-6 * 36);
        assertThat(results.snapshot(0).node("a").demand()).isCloseTo(expected, withinPercentage(0.02));
        assertThat(results.volumeBalance().leaked()).isCloseTo(3600 * expected, withinPercentage(0.02));
    }
}
