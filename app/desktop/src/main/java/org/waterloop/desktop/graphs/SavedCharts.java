package org.waterloop.desktop.graphs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.measure.Measure;
import org.waterloop.figures.measure.Measures;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.Units;
import org.waterloop.workspace.UserHome;
import org.waterloop.workspace.settings.Preference;
import org.waterloop.workspace.settings.Settings;

/** Saves the set-up of graphs with what is kept for the open project, and brings them back. */
final class SavedCharts {
    private static final Preference<List<String>> LINES =
            new Preference<>("charts", List.of(), read -> read, written -> written);

    private final OpenProject project;
    private final TimeSeries series;
    private final UserHome home;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final Map<String, Place> places = new HashMap<>();
    private final ObservableList<SavedChart> all = FXCollections.observableArrayList();

    private record Place(GraphModel graph, Runnable show) {}

    SavedCharts(OpenProject project, TimeSeries series, UserHome home, Jobs jobs, Dialogs dialogs) {
        this.project = project;
        this.series = series;
        this.home = home;
        this.jobs = jobs;
        this.dialogs = dialogs;
        project.onSwitch(all::clear);
    }

    /** The kind is stored, so it never changes. */
    void register(String kind, GraphModel graph, Runnable show) {
        places.put(kind, new Place(graph, show));
    }

    /** By name, as they were when they were last listed or changed. */
    ObservableList<SavedChart> all() {
        return all;
    }

    void list(Runnable then) {
        change(UnaryOperator.identity(), then);
    }

    /** Asks for a name, and says so if that takes the place of an earlier chart. */
    void save(GraphModel graph) {
        graph.plot()
                .ifPresent(plot -> list(() -> SavedChartForms.askName(graph.titleOf(plot), this::has, dialogs)
                        .ifPresent(name -> keep(setUp(graph, plot, name)))));
    }

    private boolean has(String name) {
        return all.stream().anyMatch(chart -> chart.name().equals(name));
    }

    private SavedChart setUp(GraphModel graph, Content.Plot plot, String name) {
        String kind = places.entrySet().stream()
                .filter(place -> place.getValue().graph().equals(graph))
                .findFirst()
                .orElseThrow()
                .getKey();
        return new SavedChart(
                name,
                kind,
                plot.elements(),
                plot instanceof SeriesPlot lines ? lines.measure().attribute().key() : "",
                graph.title().get(),
                graph.across().get(),
                graph.up().get(),
                units());
    }

    private String units() {
        Units units = Units.of(project.model().getValue().options());
        return units.unit(Dimension.FLOW).symbol() + " "
                + units.unit(Dimension.PRESSURE).symbol();
    }

    private void keep(SavedChart chart) {
        change(
                charts -> Stream.concat(without(chart, charts).stream(), Stream.of(chart))
                        .toList(),
                () -> {});
    }

    void delete(SavedChart chart) {
        change(charts -> without(chart, charts), () -> {});
    }

    private static List<SavedChart> without(SavedChart chart, List<SavedChart> charts) {
        return charts.stream()
                .filter(other -> !other.name().equals(chart.name()))
                .toList();
    }

    private void change(UnaryOperator<List<SavedChart>> change, Runnable then) {
        Optional<Path> owner = project.file().getValue();
        owner.ifPresent(file -> jobs.start(new Job<List<SavedChart>>(
                Messages.get("graphs.saved.title"),
                Job.Kind.AWAITED,
                progress -> changed(file, change),
                charts -> {
                    if (owner.equals(project.file().getValue())) {
                        all.setAll(charts.stream()
                                .sorted(Comparator.comparing(SavedChart::name, String.CASE_INSENSITIVE_ORDER))
                                .toList());
                        then.run();
                    }
                },
                failure -> dialogs.showFailure(Messages.get("graphs.saved.failed"), failure))));
    }

    /** Reads afresh, since another window may have saved a chart. */
    private synchronized List<SavedChart> changed(Path file, UnaryOperator<List<SavedChart>> change) {
        Settings settings = home.keptFor(file).charts();
        List<SavedChart> before = SavedChart.read(settings.get(LINES));
        List<SavedChart> after = change.apply(before);
        if (!after.equals(before)) {
            settings.set(LINES, SavedChart.write(after));
        }
        return after;
    }

    /** Pins the graph to the chart's elements, and tells what of it could not be brought back. */
    void open(SavedChart chart) {
        Place place = places.get(chart.kind());
        Model model = project.model().getValue();
        List<ElementId> present = chart.elements().stream()
                .filter(element -> model.find(element).isPresent())
                .toList();
        List<String> missing = chart.elements().stream()
                .filter(element -> model.find(element).isEmpty())
                .map(ElementId::name)
                .toList();
        List<String> remarks = new ArrayList<>();
        if (!missing.isEmpty()) {
            remarks.add(Messages.get("graphs.saved.missing", String.join(", ", missing)));
        }
        // Without elements a graph falls back on the whole network or the first pump, which is not what was saved.
        if (place == null || (present.isEmpty() && !missing.isEmpty())) {
            tell(Messages.get("graphs.saved.notOpened", chart.name()), remarks);
            return;
        }
        present.stream()
                .findFirst()
                .flatMap(first -> Measures.withKey(first.table(), chart.quantity()))
                .ifPresent(measure -> {
                    if (measure instanceof Measure.Result result) {
                        series.restore(result);
                        Situation now = place.graph().situation().getValue();
                        if (now.results().isPresent() && !Measures.has(result, now)) {
                            remarks.add(Messages.get("graphs.saved.uncalculated", Terms.label(result.attribute())));
                        }
                    }
                });
        GraphModel graph = place.graph();
        graph.pinTo(present);
        graph.title().set(chart.title());
        graph.across().set(chart.across());
        graph.up().set(chart.up());
        if (!chart.units().equals(units()) && graph.isScaledByHand().getValue()) {
            graph.scaleAutomatically();
            remarks.add(Messages.get("graphs.saved.otherUnits", chart.units()));
        }
        place.show().run();
        if (!remarks.isEmpty()) {
            tell(Messages.get("graphs.saved.inPart", chart.name()), remarks);
        }
    }

    private void tell(String heading, List<String> remarks) {
        dialogs.showProblems(
                heading,
                remarks.stream().map(remark -> Problem.notice("{0}", remark)).toList());
    }
}
