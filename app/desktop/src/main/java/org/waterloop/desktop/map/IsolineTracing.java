package org.waterloop.desktop.map;

import java.util.Objects;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.isoline.Isolines;
import org.waterloop.figures.isoline.Mesh;
import org.waterloop.figures.map.MapOptions;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Model;

/**
 * Keeps the isolines in step with the results and the clock. One job runs at a time, and the next takes whatever is
 * wanted by then, so that playing through time never builds up a queue.
 */
final class IsolineTracing {
    /** All that the lines depend on. */
    private record Order(Situation situation, Measure measure, double interval, int majorEvery) {}

    private record Traced(Mesh mesh, Isolines isolines) {}

    private final ObjectProperty<Isolines> shown;
    private final Jobs jobs;
    private final Consumer<Throwable> onFailure;
    private @Nullable Order wanted;
    private @Nullable Mesh mesh;
    private boolean running;

    private IsolineTracing(ObjectProperty<Isolines> shown, Jobs jobs, Consumer<Throwable> onFailure) {
        this.shown = shown;
        this.jobs = jobs;
        this.onFailure = onFailure;
    }

    static void start(
            ObservableValue<Situation> situation,
            ObjectProperty<MapOptions> options,
            ObjectProperty<Isolines> shown,
            Jobs jobs,
            Consumer<Throwable> onFailure) {
        IsolineTracing tracing = new IsolineTracing(shown, jobs, failure -> {
            // Or each step of the clock would fail anew.
            options.set(options.get().with(draft -> draft.isolines = ""));
            onFailure.accept(failure);
        });
        situation.subscribe(now -> tracing.want(now, options.get()));
        options.subscribe(now -> tracing.want(situation.getValue(), now));
    }

    private void want(Situation situation, MapOptions options) {
        Order order = options.isolineMeasure(situation)
                .map(measure -> new Order(situation, measure, options.isolineInterval(), options.majorIsolines()))
                .orElse(null);
        if (Objects.equals(order, wanted)) {
            return;
        }
        if (!alike(order, wanted)) {
            shown.set(Isolines.NONE);
        }
        wanted = order;
        if (order == null) {
            mesh = null;
        } else if (!running) {
            run(order);
        }
    }

    /** Lines of a moment ago may stay until the next are ready, but not those of another measure or model. */
    private static boolean alike(@Nullable Order one, @Nullable Order other) {
        return one != null
                && other != null
                && one.measure().equals(other.measure())
                && one.situation().sharesDataWith(other.situation());
    }

    private void run(Order order) {
        running = true;
        Mesh known = mesh;
        jobs.start(new Job<>(
                Messages.get("map.isolines"),
                Job.Kind.QUIET,
                progress -> trace(order, known),
                traced -> take(order, traced),
                failure -> {
                    running = false;
                    onFailure.accept(failure);
                }));
    }

    private static Traced trace(Order order, @Nullable Mesh known) {
        Model model = order.situation().model();
        Mesh mesh = known == null ? Mesh.of(model) : known.after(model);
        return new Traced(
                mesh, Isolines.trace(mesh, order.measure(), order.situation(), order.interval(), order.majorEvery()));
    }

    private void take(Order order, Traced traced) {
        running = false;
        if (alike(order, wanted)) {
            mesh = traced.mesh();
            shown.set(traced.isolines());
        }
        if (wanted != null && !wanted.equals(order)) {
            run(wanted);
        }
    }
}
