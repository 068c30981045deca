package org.waterloop.study.sensors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SensorStudyTest {
    private static final Thresholds ANY = new Thresholds(0, 0);
    /** Hourly from 0:00 to 4:00. Node 0 takes 1 l/s, node 1 twice that, and node 2 is an inflow. */
    private static final Consumption STREET =
            new Consumption(0, 3600, 5, (step, node) -> node == 2 ? -0.005 : 0.001 * (node + 1));

    private static final float[][] PLUME = {{0, 2, 2, 0, 0}, {0, 0, 0.1f, 1, 0}, {0, 0, 0, 0, 3}};

    private static Exposure exposure(long start, Thresholds thresholds, Consumption consumption, float[]... series) {
        return Exposure.of(
                start,
                IntStream.range(0, series.length).toArray(),
                node -> series[node],
                consumption,
                thresholds,
                node -> true);
    }

    private static Detection detection(Thresholds thresholds, Integer... sensors) {
        return new SensorStudy(List.of(exposure(1800, thresholds, STREET, PLUME)))
                .detections(List.of(sensors))
                .get(0);
    }

    private static void check(Detection found, int sensor, long delay, double before, double total) {
        assertThat(found.sensor()).isEqualTo(sensor);
        assertThat(found.delay()).isEqualTo(delay);
        assertThat(found.volumeBefore()).isCloseTo(before, within(1e-9));
        assertThat(found.totalVolume()).isCloseTo(total, within(1e-9));
    }

    @Test
    void theFirstSensorToSeeItCountsFromTheBeginningOfTheCase() {
        check(detection(ANY, 1, 2), 1, 5400, 2 * 3.6 + 7.2, 2 * 3.6 + 2 * 7.2);
        check(detection(ANY, 0, 1), 0, 1800, 3.6, 21.6);
    }

    @Test
    void aValueAtALimitDoesNotCount() {
        check(detection(new Thresholds(0.1, 0), 1), 1, 9000, 21.6, 21.6);
        check(detection(new Thresholds(0, 0.1), 1), 1, 5400, 7.2, 14.4);
    }

    @Test
    void aMissedCaseCountsUntilTheEnd() {
        check(detection(new Thresholds(5, 1), 0, 1, 2), -1, 12_600, 7.2, 7.2);
    }

    @Test
    void nothingIsConsumedBeforeTheRun() {
        Exposure atOnce = exposure(0, ANY, STREET, new float[] {1, 1, 0, 0, 0});
        check(new SensorStudy(List.of(atOnce)).detections(List.of(0)).get(0), 0, 0, 0, 3.6);
    }

    @Test
    void aNegativeLimitIsRefused() {
        assertThatThrownBy(() -> new Thresholds(-1, 0)).hasMessageContaining("at least 0");
    }

    @Test
    void eachChoiceTellsItsGainAndTheChoiceEndsWhenNothingIsLeftToGain() {
        float[] never = new float[5];
        SensorStudy study = new SensorStudy(List.of(
                exposure(0, ANY, STREET, new float[] {0, 1, 0, 0, 0}, new float[] {0, 0, 1, 0, 0}, never),
                exposure(0, ANY, STREET, never, new float[] {0, 0, 1, 0, 0}, never)));

        List<Placement> chosen = study.choose(3, Objective.TIME, List.of(0, 1, 2), List.of(), fraction -> true);

        // Without sensors both take 4 h. Node 1 makes that 2 and 2, and node 0 then 1 and 2.
        assertThat(chosen).extracting(Placement::node).containsExactly(1, 0);
        assertThat(chosen).extracting(Placement::gain).containsExactly(7200.0, 1800.0);
        assertThat(chosen.get(1).score().delay()).isEqualTo(5400);
        assertThat(study.choose(3, Objective.DETECTED, List.of(0, 1, 2), List.of(1), fraction -> true))
                .isEmpty();
        assertThat(study.choose(3, Objective.DETECTED, List.of(0, 2), List.of(), fraction -> true))
                .extracting(Placement::node, Placement::gain)
                .containsExactly(tuple(0, 0.5));
    }

    private static SensorStudy randomStudy(Random random) {
        Consumption consumption = new Consumption(0, 64, 12, (step, node) -> (step + node) % 4);
        return new SensorStudy(Stream.generate(() -> {
                    float[][] series = new float[8][12];
                    for (int mark = 0; mark < 5; mark++) {
                        series[random.nextInt(8)][random.nextInt(12)] = 1;
                    }
                    return exposure(0, ANY, consumption, series);
                })
                .limit(16)
                .toList());
    }

    private static double cost(SensorStudy study, Objective objective, List<Integer> sensors, Integer... more) {
        Score score = Score.of(study.detections(
                Stream.concat(sensors.stream(), Stream.of(more)).toList()));
        return switch (objective) {
            case TIME -> score.delay();
            case VOLUME -> score.volumeBefore();
            case DETECTED -> 1 - score.shareDetected();
        };
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void everyStepIsTheBestOfAllAndTheWholeKeepsItsBoundAgainstBruteForce(Objective objective) {
        List<Integer> all = IntStream.range(0, 8).boxed().toList();
        for (int seed = 0; seed < 20; seed++) {
            SensorStudy study = randomStudy(new Random(seed));
            List<Integer> fixed = List.of(seed % 8);
            List<Integer> sensors = new ArrayList<>(fixed);
            for (Placement placement : study.choose(3, objective, all, fixed, fraction -> true)) {
                int best =
                        Collections.min(all, Comparator.comparingDouble(node -> cost(study, objective, sensors, node)));
                assertThat(placement.node()).isEqualTo(best);
                assertThat(placement.gain())
                        .isEqualTo(cost(study, objective, sensors) - cost(study, objective, sensors, best));
                sensors.add(best);
            }
            double optimum = IntStream.range(0, 512)
                    .mapToDouble(code -> cost(study, objective, fixed, code % 8, code / 8 % 8, code / 64))
                    .min()
                    .orElseThrow();
            double before = cost(study, objective, fixed);
            assertThat(before - cost(study, objective, sensors))
                    .isBetween((1 - 1 / Math.E) * (before - optimum), before - optimum);
        }
    }
}
