package org.waterloop.desktop.graphs;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.chart.Limits;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.formats.measured.DatFile;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.ElementId;
import org.waterloop.model.Point;
import org.waterloop.model.Table;
import org.waterloop.model.Unit;

/** What the time series tab shows: which quantity, and the measurements that lie over it. */
final class TimeSeries {
    /** A quantity at one element. */
    record Spot(ElementId element, Measure.Result measure) {}

    /** The points of a file: hours, and values in the model's units. */
    record Measured(String file, List<Point> points) {}

    private final Jobs jobs;
    private final Dialogs dialogs;
    private final GraphModel graph;
    private final Map<Table<?>, Measure.Result> quantities = new HashMap<>();
    private final Measurements measurements = new Measurements();
    private Table<?> preferred = Table.NODES;
    private Measure.@Nullable Result shown;

    TimeSeries(ObservableValue<Situation> situation, Selection selection, Jobs jobs, Dialogs dialogs) {
        this.jobs = jobs;
        this.dialogs = dialogs;
        graph = new GraphModel(situation, selection, jobs, this::plan);
        measurements.all().subscribe((before, now) -> graph.refresh());
        // Limits that suit one quantity hide the next.
        graph.content()
                .map(content -> content instanceof SeriesPlot plot ? plot.measure() : null)
                .subscribe((before, now) -> {
                    if (now != null && shown != null && !now.equals(shown)) {
                        graph.up().set(Limits.AUTOMATIC);
                    }
                    shown = now == null ? shown : now;
                });
    }

    Measurements measurements() {
        return measurements;
    }

    GraphModel graph() {
        return graph;
    }

    /** Decides between nodes and links when both, or neither, are selected. */
    void prefer(Table<?> table) {
        preferred = table;
        graph.refresh();
    }

    void show(Measure.Result measure) {
        quantities.put(measure.table(), measure);
        prefer(measure.table());
    }

    /** As {@link #show}, but the limits that are set next are meant for this quantity, and stay. */
    void restore(Measure.Result measure) {
        shown = measure;
        show(measure);
    }

    ObservableValue<Boolean> hasMeasurements() {
        return measurements.all().map(all -> !all.isEmpty());
    }

    void forgetMeasurements() {
        measurements.clear();
    }

    /** Asks for a file, which goes with the quantity in view at the element that was selected last. */
    void addMeasurements(Optional<Path> folder) {
        if (graph.content().getValue() instanceof SeriesPlot plot) {
            Spot spot = plot.lastSpot();
            Unit unit = spot.measure().unit(graph.situation().getValue());
            String title =
                    Messages.get("graphs.measurements.title", spot.element().name());
            List<Dialogs.FileKind> kinds = List.of(
                    new Dialogs.FileKind(Messages.get("graphs.measurements.kind"), List.of("*.DAT", "*.dat")),
                    new Dialogs.FileKind(Messages.get("graphs.measurements.any"), List.of("*")));
            dialogs.chooseFileToOpen(title, folder, kinds)
                    .ifPresent(file -> jobs.start(new Job<Measured>(
                            title,
                            Job.Kind.AWAITED,
                            progress -> read(file, unit),
                            measured -> measurements.put(spot, measured),
                            failure -> dialogs.showFailure(Messages.get("graphs.measurements.failed"), failure))));
        }
    }

    private static Measured read(Path file, Unit unit) {
        return new Measured(
                Disk.nameOf(file),
                DatFile.read(file).stream()
                        .map(point -> new Point(point.x(), unit.toModel(point.y())))
                        .toList());
    }

    private Supplier<Content> plan(Situation now, List<ElementId> elements) {
        Table<?> other = preferred.equals(Table.NODES) ? Table.LINKS : Table.NODES;
        Table<?> table = !has(elements, preferred) && has(elements, other) ? other : preferred;
        Measure.Result usual = Measures.usual(table, now);
        Measure.Result wanted = quantities.getOrDefault(table, usual);
        Measure.Result measure = Measures.results(table, now).contains(wanted) ? wanted : usual;
        Map<Spot, Measured> measured = measurements.all().getValue();
        return () -> SeriesPlot.of(now, measure, elements, measured);
    }

    private static boolean has(List<ElementId> elements, Table<?> table) {
        return elements.stream().anyMatch(element -> element.table().equals(table));
    }
}
