package org.waterloop.simulation;

import java.util.Comparator;
import java.util.List;
import org.waterloop.model.Problem;

/**
 * What holds for a run's hydraulics as a whole.
 *
 * @param lastSymptom the kind of the last warning that arose
 */
public record HydraulicSummary(
        int steps, int iterations, VolumeBalance volumes, Energy energy, List<Problem> problems, Symptom lastSymptom) {
    public HydraulicSummary {
        problems = List.copyOf(problems);
    }

    /** The kinds of warning, in the order of EPANET's codes. */
    public enum Symptom {
        NONE,
        UNSOLVED,
        UNSTABLE,
        CUT_OFF,
        PUMP,
        VALVE,
        NEGATIVE_PRESSURE
    }

    /** Errors come first, and otherwise the order stays. */
    HydraulicSummary withProblems(List<Problem> all) {
        return new HydraulicSummary(
                steps,
                iterations,
                volumes,
                energy,
                all.stream().sorted(Comparator.comparing(Problem::severity)).toList(),
                lastSymptom);
    }
}
