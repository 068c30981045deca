package org.waterloop.desktop.project;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Abandonable;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.formats.text.Disk;
import org.waterloop.simulation.Progress;

/** Runs work on a project's files in the background, and keeps edits and other such work out meanwhile. */
final class FileWork {
    private final OpenProject project;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final BooleanProperty idle = new SimpleBooleanProperty(true);

    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private int following;

    FileWork(OpenProject project, Jobs jobs, Dialogs dialogs) {
        this.project = project;
        this.jobs = jobs;
        this.dialogs = dialogs;
    }

    static String namesOf(List<Path> files) {
        return files.stream().map(Disk::nameOf).collect(Collectors.joining(", "));
    }

    BooleanExpression isIdle() {
        return idle;
    }

    /** Waits for the work that is under way, with the questions and the work that follow from it. */
    void whenIdle(Runnable action) {
        waiting.add(action);
        runWaiting();
    }

    private void runWaiting() {
        while (idle.get() && following == 0 && !waiting.isEmpty()) {
            waiting.remove().run();
        }
    }

    <T> void run(String title, String failureHeading, Supplier<T> work, Consumer<T> next) {
        run(title, work, next, failure -> dialogs.showFailure(failureHeading, failure));
    }

    <T> void run(String title, Supplier<T> work, Consumer<T> next, Consumer<Throwable> onFailure) {
        start(title, Job.Kind.AWAITED, progress -> work.get(), next, onFailure);
    }

    /** For work that writes nothing, which the user can therefore cancel. */
    <T> void prepare(String title, String failureHeading, Supplier<T> work, Consumer<T> next) {
        start(title, Job.Kind.CANCELLABLE, new Abandonable<>(work), next, failure -> {
            if (!(failure instanceof CancellationException)) {
                dialogs.showFailure(failureHeading, failure);
            }
        });
    }

    private <T> void start(
            String title, Job.Kind kind, Function<Progress, T> work, Consumer<T> next, Consumer<Throwable> onFailure) {
        idle.set(false);
        project.lock();
        jobs.start(new Job<>(
                title,
                kind,
                work,
                result -> follow(() -> next.accept(result)),
                failure -> follow(() -> onFailure.accept(failure))));
    }

    private void follow(Runnable next) {
        following++;
        try {
            idle.set(true);
            project.unlock();
            next.run();
        } finally {
            following--;
        }
        runWaiting();
    }
}
