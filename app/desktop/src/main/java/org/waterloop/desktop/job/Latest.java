package org.waterloop.desktop.job;

import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.figures.measure.Situation;

/**
 * A value that is worked out in the background whenever what it rests on changes, but only while it is wanted. One job
 * runs at a time, and a result that was overtaken by a change is dropped.
 */
public final class Latest<T> {
    private final Jobs jobs;
    private final Supplier<Supplier<T>> plan;
    private final Function<Throwable, T> onFailure;
    private final ObjectProperty<T> value;
    private final BooleanProperty wanted = new SimpleBooleanProperty();
    private boolean outdated = true;
    private boolean running;

    /** The plan is asked on the JavaFX thread, and gives the work for the background. */
    public Latest(Jobs jobs, T first, Supplier<Supplier<T>> plan, Function<Throwable, T> onFailure) {
        this.jobs = jobs;
        this.plan = plan;
        this.onFailure = onFailure;
        value = new SimpleObjectProperty<>(first);
        wanted.subscribe((before, now) -> start());
    }

    public ObservableValue<T> value() {
        return value;
    }

    public BooleanProperty wanted() {
        return wanted;
    }

    /** Refreshes for another model or other results, and not for the passing of time. */
    public void followData(ObservableValue<Situation> situation) {
        situation.subscribe((before, now) -> {
            if (!now.sharesDataWith(before)) {
                refresh();
            }
        });
    }

    public void refresh() {
        outdated = true;
        start();
    }

    private void start() {
        if (outdated && wanted.get() && !running) {
            Supplier<T> work = plan.get();
            outdated = false;
            running = true;
            jobs.start(new Job<T>(
                    "",
                    Job.Kind.QUIET,
                    progress -> work.get(),
                    this::finish,
                    failure -> finish(onFailure.apply(failure))));
        }
    }

    private void finish(T result) {
        running = false;
        if (!outdated) {
            value.set(result);
        }
        start();
    }
}
