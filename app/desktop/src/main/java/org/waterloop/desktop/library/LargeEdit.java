package org.waterloop.desktop.library;

import java.util.function.Consumer;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.model.edit.Edit;

/** An undo step that can take seconds to store, and so is taken in the background while the project is locked. */
public record LargeEdit(String stepName, Edit edit) {
    /** Throws a {@code ProblemException} if the project is busy. The window shows the outcome before either listener runs. */
    public void apply(OpenProject project, Jobs jobs, Runnable onDone, Consumer<Throwable> onFailure) {
        Runnable work = project.applying(stepName, edit);
        project.lock();
        jobs.start(new Job<>(
                stepName,
                Job.Kind.AWAITED,
                progress -> {
                    work.run();
                    return edit;
                },
                taken -> {
                    project.unlock();
                    onDone.run();
                },
                failure -> {
                    project.unlock();
                    onFailure.accept(failure);
                }));
    }
}
