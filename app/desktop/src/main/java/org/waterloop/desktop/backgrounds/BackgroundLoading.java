package org.waterloop.desktop.backgrounds;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.background.Underlay;
import org.waterloop.model.Model;

/** Keeps the map supplied with the files that the model names, which are read in the background. */
final class BackgroundLoading {
    private final OpenProject project;
    private final ObjectProperty<Underlay> shown;
    private final Jobs jobs;
    private boolean outdated;
    private boolean running;

    BackgroundLoading(OpenProject project, ObjectProperty<Underlay> shown, Jobs jobs) {
        this.project = project;
        this.shown = shown;
        this.jobs = jobs;
        project.onSwitch(() -> shown.set(Underlay.NONE));
        // Heard for each other workspace, also one with an equal file or model.
        project.file().subscribe(this::refresh);

        project.model().subscribe((before, now) -> {
            if (!Underlay.sameFiles(before, now)) {
                refresh();
            }
        });
    }

    /** For files that another program has changed. */
    void readAgain() {
        shown.set(Underlay.NONE);
        refresh();
    }

    private void refresh() {
        outdated = true;
        Optional<Path> file = project.file().getValue();
        if (running) {
            return;
        }
        outdated = false;
        Model model = project.model().getValue();
        if (file.isEmpty() || Underlay.sameFiles(model, Model.empty())) {
            shown.set(Underlay.NONE);
            return;
        }
        Underlay known = shown.get();
        running = true;
        jobs.start(new Job<Underlay>(
                Messages.get("backgrounds.reading"),
                Job.Kind.AWAITED,
                progress -> known.reading(file.get(), model),
                this::finish,
                failure -> finish(Underlay.NONE)));
    }

    private void finish(Underlay read) {
        running = false;
        if (outdated) {
            refresh();
        } else {
            shown.set(read);
        }
    }
}
