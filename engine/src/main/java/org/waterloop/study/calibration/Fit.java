package org.waterloop.study.calibration;

import java.util.List;
import org.waterloop.model.Problem;
import org.waterloop.model.edit.Edit;

/**
 * The factors that suit the measurements best.
 *
 * @param runs how often the hydraulics were run
 * @param problems what casts doubt on the fit
 */
public record Fit(List<Estimate> estimates, Agreement before, Agreement after, int runs, List<Problem> problems) {

    public Fit {
        estimates = List.copyOf(estimates);
        problems = List.copyOf(problems);
    }

    /** Gives the fitted model when it is applied to the one that was studied. */
    public Edit edit() {
        return new Edit.Batch(estimates.stream()
                .flatMap(estimate -> estimate.group().times(estimate.factor()))
                .toList());
    }

    public boolean changesAnything() {
        return estimates.stream().anyMatch(estimate -> estimate.factor() != 1);
    }
}
