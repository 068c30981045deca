package org.waterloop.desktop.dashboard;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.Clock;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.ElementId;
import org.waterloop.model.Problem;
import org.waterloop.simulation.Results;
import org.waterloop.study.scenario.LowestPressure;

/** Takes the user to the node and the time of the run's lowest pressure. */
record LowestPressureSearch(
        ObservableValue<Situation> situation, Selection selection, Clock clock, Jobs jobs, Dialogs dialogs) {
    void start() {
        Results results = situation.getValue().wholeResults().orElseThrow();
        jobs.start(new Job<>(
                Messages.get("dashboard.goToLowest"),
                Job.Kind.AWAITED,
                progress -> LowestPressure.of(results),
                found -> {
                    if (situation.getValue().results().equals(Optional.of(results))) {
                        found.ifPresentOrElse(this::goTo, () -> tell(Messages.get("dashboard.noLowest")));
                    }
                },
                failure -> dialogs.showFailure(Messages.get("dashboard.goToLowest"), failure)));
    }

    private void goTo(LowestPressure lowest) {
        if (situation.getValue().model().nodes().has(lowest.node())) {
            clock.set(lowest.time());
            selection.reveal(ElementId.node(lowest.node()));
        } else {
            tell(Messages.get("dashboard.lowestGone", lowest.node()));
        }
    }

    private void tell(String reason) {
        dialogs.showProblems(Messages.get("dashboard.goToLowest"), List.of(Problem.notice("{0}", reason)));
    }
}
