package org.waterloop.desktop.tables;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;

/** Works out a table in the background, one job at a time. Of the requests that come in meanwhile, the last is done. */
final class Refresher<T> {
    private final Jobs jobs;
    private final Consumer<T> onDone;
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private @Nullable Supplier<T> waiting;
    private boolean outdated;

    Refresher(Jobs jobs, Consumer<T> onDone) {
        this.jobs = jobs;
        this.onDone = onDone;
    }

    ObservableValue<Boolean> busy() {
        return busy;
    }

    /** The work must read only values that do not change. */
    void request(Supplier<T> work) {
        waiting = work;
        if (!busy.get()) {
            startNext();
        }
    }

    /** What is under way or waiting will not be shown. */
    void discard() {
        waiting = null;
        outdated = true;
    }

    private void startNext() {
        Supplier<T> work = waiting;
        waiting = null;
        outdated = false;
        busy.set(work != null);
        if (work != null) {
            jobs.start(new Job<>("", Job.Kind.QUIET, progress -> work.get(), this::finish, this::fail));
        }
    }

    private void finish(T result) {
        try {
            if (!outdated) {
                onDone.accept(result);
            }
        } finally {
            startNext();
        }
    }

    private void fail(Throwable failure) {
        startNext();
        throw new IllegalStateException(failure);
    }
}
