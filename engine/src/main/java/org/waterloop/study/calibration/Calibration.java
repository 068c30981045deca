package org.waterloop.study.calibration;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.simulation.Progress;
import org.waterloop.simulation.Simulation;
import org.waterloop.study.Cases;

/** A model held against measurements. It is immutable. */
public final class Calibration {
    /** Differences between runs must come from the factors, and not from where iteration happened to stop. */
    private static final double ACCURACY = 1e-5;

    private static final int ITERATIONS = 200;

    private final Simulation simulation;
    private final Sampler sampler;
    private final Agreement agreement;

    private Calibration(Simulation simulation, Sampler sampler, Progress progress) {
        this.simulation = simulation;
        this.sampler = sampler;
        agreement = sampler.sample(simulation, progress);
    }

    /**
     * Runs the hydraulics and compares. A model that cannot be solved to the tight accuracy is run at its own.
     *
     * @throws ProblemException with the gauges that the model cannot have
     */
    public static Calibration of(Simulation simulation, List<Measurement> measurements, Progress progress) {
        Model model = simulation.model();
        ProblemException.throwIfErrors(measurements.stream()
                .map(Measurement::gauge)
                .distinct()
                .flatMap(gauge -> gauge.objectionIn(model).stream())
                .toList());
        Sampler sampler = new Sampler(measurements);
        Model tight = model.with(
                        Options.ACCURACY, Math.min(ACCURACY, model.options().get(Options.ACCURACY)))
                .with(Options.TRIALS, Math.max(ITERATIONS, model.options().get(Options.TRIALS)));
        Calibration calibration = new Calibration(simulation.withModel(tight), sampler, progress);
        return calibration.agreement.isSolved() ? calibration : new Calibration(simulation, sampler, progress);
    }

    /** Of the model as it stands. */
    public Agreement agreement() {
        return agreement;
    }

    /**
     * Finds a factor for each group, of which no two may share a member.
     *
     * @throws ProblemException if there are no groups, nothing was compared, or the model itself could not be solved
     */
    public Fit fit(List<Group> groups, Cases cases) {
        ProblemException.throwIfErrors(agreement.problems());
        if (groups.isEmpty()) {
            throw new ProblemException(Problem.error("there are no pipes or demands to fit"));
        }
        if (Double.isNaN(agreement.score())) {
            throw new ProblemException(Problem.error("no measurement can be compared, so there is nothing to fit to"));
        }
        requireApart(groups);
        return new Fitting(groups, new Trials(simulation, sampler, agreement, groups, cases)).fit(agreement);
    }

    /** Only the later factor would count for a shared member, and the fit of the earlier would mean nothing. */
    private static void requireApart(List<Group> groups) {
        Set<List<Object>> seen = new HashSet<>();
        for (Group group : groups) {
            for (Group.Member member : group.members()) {
                if (!seen.add(List.of(member.element(), member.field()))) {
                    throw new IllegalArgumentException(member.element() + " is in more than one group");
                }
            }
        }
    }
}
