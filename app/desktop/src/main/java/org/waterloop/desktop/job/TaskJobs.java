package org.waterloop.desktop.job;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.concurrent.Task;
import org.waterloop.desktop.text.Failures;

/** Runs each job as a JavaFX Task on a thread of its own. */
public final class TaskJobs implements Jobs {
    private final ObservableList<Running> running = FXCollections.observableArrayList();
    private final ObservableList<Running> view = FXCollections.unmodifiableObservableList(running);

    private final Consumer<Throwable> onFault;

    /** The consumer hears of each unexpected failure after the job's owner, so that none passes in silence. */
    public TaskJobs(Consumer<Throwable> onFault) {
        this.onFault = onFault;
    }

    /** A job that the user should see. Progress runs from 0 to 1, and is negative while it is unknown. */
    public record Running(String title, ObservableValue<Number> progress, boolean cancellable, Runnable cancel) {}

    public ObservableList<Running> running() {
        return view;
    }

    @Override
    public <T> Runnable start(Job<T> job) {
        // Task.cancel would interrupt the thread, which closes any file that it is reading, and would report the end
        // before the work has stopped.
        AtomicBoolean cancelled = new AtomicBoolean();
        Task<T> task = new Task<>() {
            @Override
            protected T call() {
                return job.work().apply(fraction -> {
                    updateProgress(fraction, 1);
                    return !cancelled.get();
                });
            }
        };
        Running entry = new Running(
                job.title(), task.progressProperty(), job.kind() == Job.Kind.CANCELLABLE, () -> cancelled.set(true));
        task.progressProperty().subscribe((before, now) -> job.onProgress().accept(now.doubleValue()));
        task.setOnSucceeded(event -> {
            running.remove(entry);
            if (cancelled.get()) {
                job.onFailure().accept(new CancellationException());
            } else {
                job.onDone().accept(task.getValue());
            }
        });
        task.setOnFailed(event -> {
            running.remove(entry);
            job.onFailure().accept(task.getException());
            if (Failures.isFault(task.getException())) {
                onFault.accept(task.getException());
            }
        });
        if (job.kind() != Job.Kind.QUIET) {
            running.add(entry);
        }
        Thread thread = new Thread(task, "waterloop-job");
        thread.setDaemon(job.kind() != Job.Kind.AWAITED);
        thread.start();
        return entry.cancel();
    }
}
