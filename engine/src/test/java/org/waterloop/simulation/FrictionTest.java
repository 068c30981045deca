package org.waterloop.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.waterloop.simulation.Networks.LITRE;
import static org.waterloop.simulation.Networks.fedAt;
import static org.waterloop.simulation.Networks.junction;
import static org.waterloop.simulation.Networks.litres;
import static org.waterloop.simulation.Networks.loss;
import static org.waterloop.simulation.Networks.pipe;
import static org.waterloop.simulation.Networks.solve;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.waterloop.model.HeadLossFormula;
import org.waterloop.model.Options;

class FrictionTest {
    private static final double GRAVITY = 9.81456;

    private static double lossOf(HeadLossFormula formula, double roughness, double litres) {
        return solve(fedAt(100)
                        .set(Options.HEAD_LOSS_FORMULA, formula)
                        .add(junction("a", litres))
                        .add(pipe("source", "a").withRoughness(roughness)))
                .link("source-a")
                .headLoss();
    }

    private static double frictionFactor(HeadLossFormula formula, double reynolds, double relativeRoughness) {
        double velocity = reynolds * 1.31e-6 / 0.2;
        double litres = velocity * Math.PI * 0.01 / LITRE;
        return lossOf(formula, relativeRoughness * 0.2, litres) * 2 * GRAVITY * 0.2 / (1000 * velocity * velocity);
    }

    @Test
    void hazenWilliamsFollowsTheTextbook() {
        assertThat(lossOf(HeadLossFormula.HAZEN_WILLIAMS, 100, 30)).isCloseTo(loss(30), withinPercentage(0.01));
    }

    @Test
    void manningIsWithinAPercentOfItsMetricForm() {
        double velocity = 0.03 / (Math.PI * 0.01);
        assertThat(lossOf(HeadLossFormula.CHEZY_MANNING, 0.012, 30))
                .isCloseTo(1000 * Math.pow(0.012 * velocity, 2) / Math.pow(0.05, 4.0 / 3), withinPercentage(0.7));
    }

    @ParameterizedTest
    @CsvSource({"5000, 0", "100000, 0.0001", "100000, 0.01", "3000000, 0.00001"})
    void colebrookWhiteSatisfiesItsOwnEquation(double reynolds, double relative) {
        double root = Math.sqrt(frictionFactor(HeadLossFormula.COLEBROOK_WHITE, reynolds, relative));
        assertThat(1 / root).isCloseTo(-2 * Math.log10(relative / 3.7 + 2.51 / (reynolds * root)), within(1e-5));
    }

    @Test
    void swameeJainFollowsItsFormula() {
        double expected = 0.25 / Math.pow(Math.log10(0.001 / 3.7 + 5.74 / Math.pow(1e5, 0.9)), 2);
        assertThat(frictionFactor(HeadLossFormula.SWAMEE_JAIN, 1e5, 0.001)).isCloseTo(expected, within(1e-8));
    }

    @ParameterizedTest
    @EnumSource(names = {"COLEBROOK_WHITE", "SWAMEE_JAIN"})
    void laminarFlowJoinsTurbulentFlowWithoutAJump(HeadLossFormula formula) {
        assertThat(frictionFactor(formula, 1000, 0.001)).isCloseTo(0.064, within(1e-6));
        assertThat(frictionFactor(formula, 2001, 0.001)).isCloseTo(64 / 2001.0, within(1e-6));
        assertThat(frictionFactor(formula, 3999, 0.001)).isCloseTo(frictionFactor(formula, 4001, 0.001), within(1e-5));
    }

    @Test
    void aLocalLossAddsItsVelocityHeads() {
        double velocity = 0.03 / (Math.PI * 0.01);
        Snapshot state =
                solve(fedAt(100).add(junction("a", 30)).add(pipe("source", "a").withMinorLoss(10)));
        assertThat(state.link("source-a").headLoss())
                .isCloseTo(loss(30) + 10 * velocity * velocity / (2 * GRAVITY), within(1e-3));
    }

    @Test
    void aLargeMainDoesNotHideFlowCirclingAnIdleRing() {
        Snapshot state = solve(fedAt(100)
                .set(Options.ACCURACY, 0.01)
                .set(Options.HEAD_CHANGE, 0.0)
                .add(junction("a", 3000))
                .add(junction("b", 0))
                .add(junction("c", 0))
                .add(pipe("source", "a").withDiameter(2))
                .add(pipe("a", "b"))
                .add(pipe("b", "c"))
                .add(pipe("c", "a")));
        assertThat(litres(state, "b-c")).isCloseTo(0, within(0.01));
    }
}
