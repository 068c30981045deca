package org.waterloop.study.section;

import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.waterloop.model.Pipe;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Times;

/**
 * What minutes lost are worked out from.
 *
 * @param failureRate failures of a kilometre of pipe in a year
 * @param ratesByTag the same for pipes with a tag, such as their material
 * @param repair how long a section is without water for one failure
 * @param valveFailure the chance that a valve cannot be found or closed
 * @param householdUse cubic metres a day; so much demand counts as one connection
 */
public record LossFigures(
        double failureRate, Map<String, Double> ratesByTag, Duration repair, double valveFailure, double householdUse) {
    /** Round figures of our own to start from. They come from no rule or survey. */
    public static final LossFigures STARTING = new LossFigures(0.05, Map.of(), Duration.ofHours(3), 0.05, 0.3);

    public LossFigures {
        ratesByTag = Map.copyOf(ratesByTag);
        Stream.concat(Stream.of(failureRate), ratesByTag.values().stream())
                .forEach(rate -> require(
                        rate >= 0 && Double.isFinite(rate), "a failure rate must be at least 0, not {0}", rate));
        require(!repair.isNegative(), "the repair time must be at least 0, not {0}", Times.hours(repair));
        require(
                valveFailure >= 0 && valveFailure <= 1,
                "the chance that a valve fails must be from 0 to 100 %, not {0}",
                100 * valveFailure);
        require(
                householdUse > 0 && Double.isFinite(householdUse),
                "the use of a household must be more than 0, not {0}",
                householdUse);
    }

    private static void require(boolean condition, String template, double value) {
        if (!condition) {
            throw new ProblemException(Problem.error(template, value));
        }
    }

    /** For a demand in m³/s. */
    public double connections(double demand) {
        return demand * Times.DAY / householdUse;
    }

    double failuresOf(Pipe pipe) {
        return ratesByTag.getOrDefault(pipe.remarks().tag(), failureRate) * pipe.length() / 1000;
    }
}
