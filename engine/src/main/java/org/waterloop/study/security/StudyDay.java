package org.waterloop.study.security;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Junction;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;
import org.waterloop.simulation.Simulation;

/** Makes a model fit for a study of supply security. */
public final class StudyDay {
    public static final Duration DAY = Duration.ofDays(1);

    /** In metres, for a model in which no demand depends on the pressure. */
    public static final double USUAL_THRESHOLD = 20;

    private StudyDay() {}

    /** Every junction's demand falls in a straight line from all of it at this many metres to nothing at none. */
    public static Model withThreshold(Model model, double threshold) {
        if (!(threshold > 0 && Double.isFinite(threshold))) {
            throw new ProblemException(Problem.error("the pressure threshold must be more than 0, not {0}", threshold));
        }
        return model.withAll(
                        Table.NODES,
                        model.nodes().stream()
                                .map(node -> node instanceof Junction junction && junction.pressureThreshold() != null
                                        ? junction.withPressureThreshold(null)
                                        : node)
                                .toList())
                .with(Options.PRESSURE_DRIVEN, true)
                .with(Options.PRESSURE_THRESHOLD, threshold)
                .with(Options.MINIMUM_PRESSURE, 0.0)
                .with(Options.PRESSURE_EXPONENT, 1.0);
    }

    /** With the threshold that is asked for, or else with the model's own, or else with the usual one. */
    public static Model withThresholds(Model model, @Nullable Double asked) {
        return asked == null && hasThresholds(model)
                ? model
                : withThreshold(model, Objects.requireNonNullElse(asked, USUAL_THRESHOLD));
    }

    /** Whether any demand depends on the pressure. If none does, a study would only see nodes that are cut off. */
    public static boolean hasThresholds(Model model) {
        double global =
                model.options().get(Options.PRESSURE_DRIVEN) ? model.options().get(Options.PRESSURE_THRESHOLD) : 0;
        return model.nodes().stream()
                .anyMatch(node -> node instanceof Junction junction
                        && Objects.requireNonNullElse(junction.pressureThreshold(), global) > 0);
    }

    /**
     * The model, set to run for a length of time from the first of its days on which that holds the most demand. A model of a
     * single moment stays one.
     */
    public static Model busiest(Simulation simulation, Duration length) {
        if (length.toSeconds() < 1) {
            throw new IllegalArgumentException("a period must last at least a second, not " + length);
        }
        Model model = simulation.model();
        Duration first = model.options().get(Options.START);
        Duration stop = model.options().get(Options.STOP);
        if (simulation.timing().isTimeless()) {
            return model;
        }
        Duration best = first;
        double most = demand(simulation, first, length);
        for (Duration start = first.plus(DAY); start.plus(length).compareTo(stop) <= 0; start = start.plus(DAY)) {
            double demand = demand(simulation, start, length);
            if (demand > most * (1 + 1e-9)) {
                best = start;
                most = demand;
            }
        }
        return model.with(Options.START, best)
                .with(Options.STOP, best.plus(length))
                .with(Options.CYCLES, 1);
    }

    private static double demand(Simulation simulation, Duration start, Duration length) {
        long step = simulation.timing().patternStep();
        double sum = 0;
        for (long second = 0; second < length.toSeconds(); second += step) {
            sum += simulation.totalDemandAt(start.plusSeconds(second));
        }
        return sum;
    }
}
