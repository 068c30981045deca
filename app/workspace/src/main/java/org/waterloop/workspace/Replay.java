package org.waterloop.workspace;

import java.util.ArrayList;
import java.util.List;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * What comes of doing steps again on a model that may have changed since.
 *
 * @param fitted the steps that could be done, with their inverses in this model
 * @param misfits a warning for each of the others
 */
record Replay(Model model, List<Step> fitted, List<Problem> misfits) {
    static Replay of(List<Step> steps, Model start) {
        Model model = start;
        List<Step> fitted = new ArrayList<>();
        List<Problem> misfits = new ArrayList<>();
        for (Step step : steps) {
            try {
                Model changed = step.edit().applyTo(model);
                fitted.add(new Step(step.name(), step.edit(), step.edit().inverseIn(model)));
                model = changed;
            } catch (ProblemException refusal) {
                Problem reason = refusal.problems().get(0);
                Message message = Message.of("\"{0}\" could not be recovered: {1}", step.name(), reason.message());
                misfits.add(new Problem(Problem.Severity.WARNING, null, reason.element(), message));
            }
        }
        return new Replay(model, fitted, List.copyOf(misfits));
    }
}
