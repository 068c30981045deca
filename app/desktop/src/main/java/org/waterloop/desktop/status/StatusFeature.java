package org.waterloop.desktop.status;

import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.waterloop.desktop.job.TaskJobs;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Theme;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.paint.Lettering;

/** Says whether results are current and edits are saved, what is running, and what the model is. */
public final class StatusFeature {
    /** Up to this width the name of a job stays whole, and the other texts give way. */
    private static final double WIDEST_TITLE = 260;

    private StatusFeature() {}

    public static void install(Shell shell, OpenProject project, Outcome outcome, TaskJobs jobs, Node problems) {
        ObservableValue<Status> status = Bindings.createObjectBinding(
                () -> Status.of(outcome), outcome.situation(), outcome.freshness(), outcome.origin());
        Label results = Widgets.label(status.map(Status::text), "results");
        results.setId("status-results");
        results.setMinWidth(Region.USE_PREF_SIZE);
        Region dot = new Region();
        results.setGraphic(dot);
        status.subscribe(now -> dot.getStyleClass().setAll("dot", now.styleClass()));

        Label unsaved = Widgets.label(project.history().map(history -> Status.edits(history.unsavedEdits())), "edits");
        unsaved.setId("status-edits");
        project.history()
                .subscribe(history -> unsaved.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("unsaved"), history.unsavedEdits() > 0));

        HBox running = Widgets.styled(new HBox(), "jobs");
        jobs.running()
                .subscribe(() -> running.getChildren()
                        .setAll(jobs.running().stream()
                                .map(StatusFeature::progress)
                                .toList()));

        Label summary = Widgets.label(project.model().map(Status::summary), "muted");
        // It gets the room that is left, so that it is cut short before the news is.
        summary.setPrefWidth(0);
        summary.setMaxWidth(Double.MAX_VALUE);
        summary.setAlignment(Pos.CENTER_RIGHT);
        HBox.setHgrow(summary, Priority.ALWAYS);
        Stream.of(results, unsaved, summary).forEach(label -> Widgets.shownWhen(label, project.isOpen()));
        HBox bar = new HBox(results, problems, unsaved, running, summary);
        Theme.style(bar, "status");
        shell.setStatusBar(bar);
    }

    private static Node progress(TaskJobs.Running job) {
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(job.progress());
        Label title = new Label(job.title());
        title.setMinWidth(Math.min(WIDEST_TITLE, Lettering.BODY.width(job.title())));
        HBox row = Widgets.styled(new HBox(title, bar), "jobs");
        if (job.cancellable()) {
            Region cancel = Widgets.link(Messages.get("shell.cancel"), job.cancel());
            cancel.setMinWidth(Region.USE_PREF_SIZE);
            row.getChildren().add(cancel);
        }
        return row;
    }
}
