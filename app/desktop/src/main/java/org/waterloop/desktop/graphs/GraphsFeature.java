package org.waterloop.desktop.graphs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Tooltip;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.shell.BottomTab;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.Clock;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;
import org.waterloop.figures.measure.Situation;
import org.waterloop.figures.printable.Printable;
import org.waterloop.model.Table;
import org.waterloop.workspace.UserHome;

/** The Graph menu, and a tab for each kind of graph. */
public final class GraphsFeature {
    private final Shell shell;
    private final OpenProject project;
    private final Dialogs dialogs;

    /** The graph that Pin and Options act on: the last to come into sight or to get the keyboard. */
    private final ObjectProperty<GraphModel> active;

    private final SavedCharts saved;

    private GraphsFeature(Shell shell, OpenProject project, Dialogs dialogs, GraphModel first, SavedCharts saved) {
        this.saved = saved;
        this.shell = shell;
        this.project = project;
        this.dialogs = dialogs;
        active = new SimpleObjectProperty<>(first);
    }

    public static Measurements install(
            Shell shell,
            OpenProject project,
            ObservableValue<Situation> situation,
            Selection selection,
            Clock clock,
            UserHome home,
            Consumer<Printable> exporter,
            Jobs jobs,
            Dialogs dialogs) {
        TimeSeries series = new TimeSeries(situation, selection, jobs, dialogs);
        GraphModel demand =
                new GraphModel(situation, selection, jobs, (now, chosen) -> () -> DemandPlot.of(now, chosen));
        GraphModel pumps = new GraphModel(situation, selection, jobs, (now, chosen) -> () -> PumpPlot.of(now, chosen));
        GraphModel profile =
                new GraphModel(situation, selection, jobs, (now, chosen) -> () -> ProfilePlot.of(now, chosen));

        GraphsFeature feature = new GraphsFeature(
                shell, project, dialogs, series.graph(), new SavedCharts(project, series, home, jobs, dialogs));
        feature.addTimeSeries(series, clock);
        feature.command("graphs.show.demand", 130, feature.tab("demand", 510, demand, view -> view.steering(clock)));
        feature.command("graphs.show.pump", 140, feature.tab("pump", 520, pumps, view -> {}, Choosers.ofPump(pumps)));
        feature.addProfile(profile, selection);
        feature.addOptions();
        feature.addSaving(exporter);
        return series.measurements();
    }

    private void addTimeSeries(TimeSeries series, Clock clock) {
        GraphModel graph = series.graph();
        Runnable measure =
                () -> series.addMeasurements(project.file().getValue().map(Path::getParent));
        Runnable show = tab(
                "series",
                500,
                graph,
                view -> view.steering(clock),
                Choosers.ofQuantity(series),
                link("graphs.measurements.add", graph, measure));
        command("graphs.show.nodes", 110, () -> {
                    series.prefer(Table.NODES);
                    show.run();
                })
                .withShortcut("Shortcut+G");
        command("graphs.show.links", 120, () -> {
            series.prefer(Table.LINKS);
            show.run();
        });
        command("graphs.measurements.add", 410, measure).enabledWhen(isDrawn(graph));
        command("graphs.measurements.remove", 420, series::forgetMeasurements).enabledWhen(series.hasMeasurements());
        project.onSwitch(series::forgetMeasurements);
    }

    private void addProfile(GraphModel profile, Selection selection) {
        Runnable selectRoute = () -> {
            if (profile.content().getValue() instanceof ProfilePlot plot) {
                selection.set(Stream.concat(plot.elements().stream(), plot.links().stream())
                        .toList());
            }
        };
        command(
                "graphs.show.profile",
                150,
                tab("profile", 530, profile, view -> {}, link("graphs.profile.select", profile, selectRoute)));
        command("graphs.profile.select", 430, selectRoute).enabledWhen(isDrawn(profile));
    }

    private void addOptions() {
        command(
                        "graphs.pin",
                        310,
                        () -> active.get().pinned().set(!active.get().pinned().get()))
                .checkedWhen(active.flatMap(GraphModel::pinned))
                .enabledWhen(active.flatMap(GraphModel::inSight));
        ObservableValue<Boolean> drawn = active.flatMap(GraphsFeature::isDrawn);
        command("graphs.options", 320, () -> AxesForm.ask(active.get(), dialogs))
                .enabledWhen(drawn);
        command("graphs.autoScale", 330, () -> active.get().scaleAutomatically())
                .enabledWhen(active.flatMap(GraphModel::isScaledByHand));
    }

    private void addSaving(Consumer<Printable> exporter) {
        ObservableValue<Boolean> drawn = active.flatMap(GraphsFeature::isDrawn);
        command("graphs.save", 510, () -> saved.save(active.get())).enabledWhen(drawn);
        command("graphs.saved", 520, () -> saved.list(() -> SavedChartForms.showList(saved, dialogs)));
        command("graphs.data", 530, () -> active.get().data().ifPresent(exporter))
                .enabledWhen(drawn);
    }

    /** Returns what takes the user to the tab. */
    private Runnable tab(String name, int place, GraphModel graph, Consumer<GraphView> finish, Node... own) {
        CheckBox pin = new CheckBox(Messages.get("graphs.pinned"));
        pin.setId(name + "-pin");
        pin.setTooltip(new Tooltip(Messages.get("graphs.pinned.tip")));
        pin.selectedProperty().bindBidirectional(graph.pinned());
        List<Node> controls = new ArrayList<>(List.of(own));
        controls.add(Widgets.shownWhen(
                Widgets.link(Messages.get("graphs.autoScale"), graph::scaleAutomatically), graph.isScaledByHand()));
        controls.add(link("graphs.options", graph, () -> AxesForm.ask(graph, dialogs)));
        controls.add(pin);
        GraphView view = new GraphView(name, graph, controls);
        finish.accept(view);
        for (ObservableValue<Boolean> reached : List.of(graph.inSight(), view.focusWithinProperty())) {
            reached.subscribe(yes -> {
                if (yes) {
                    active.set(graph);
                }
            });
        }
        project.onSwitch(graph::reset);
        BottomTab tab = new BottomTab(
                name + "-tab", place, new SimpleStringProperty(Messages.get("graphs.tab." + name)), view, List.of());
        shell.tabs().add(tab);
        Runnable show = () -> {
            shell.enlargeTabs(0.38);
            shell.tabs().goTo(tab);
        };
        saved.register(name, graph, show);
        return show;
    }

    private static Node link(String key, GraphModel graph, Runnable action) {
        return Widgets.shownWhen(Widgets.link(Messages.get(key), action), isDrawn(graph));
    }

    private static ObservableValue<Boolean> isDrawn(GraphModel graph) {
        return graph.content().flatMap(content -> graph.inSight().map(seen -> seen && content instanceof Content.Plot));
    }

    private Command command(String key, int place, Runnable action) {
        return shell.commands().add(new Command(key, MainMenu.GRAPH, place, action).enabledWhen(project.isOpen()));
    }
}
