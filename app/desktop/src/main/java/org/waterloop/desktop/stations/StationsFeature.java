package org.waterloop.desktop.stations;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.library.EditorWindows;
import org.waterloop.desktop.library.Subject;
import org.waterloop.desktop.map.MapModel;
import org.waterloop.desktop.shell.BottomTab;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.measure.Situation;
import org.waterloop.model.Element;
import org.waterloop.model.ElementId;
import org.waterloop.model.Pump;
import org.waterloop.model.Table;
import org.waterloop.model.Tank;

/** Edit > Operation > Pumping Stations, Report > Pumping Cost, and the two calculators under Calculate and the right mouse button. */
public final class StationsFeature {
    private StationsFeature() {}

    public static void install(
            Shell shell,
            EditorWindows editors,
            OpenProject project,
            ObservableValue<Situation> situation,
            Selection selection,
            MapModel map,
            Dialogs dialogs) {
        editors.add(
                "stations.edit",
                535,
                subject -> subject.isIn(Table.STATIONS::equals),
                (desk, showing) -> StationsView.of(new StationEditor(desk), situation.when(showing), selection));
        CostView view = new CostView(
                situation, selection, name -> editors.open(new Subject.Named(new ElementId(Table.STATIONS, name))));
        BottomTab tab = new BottomTab(
                "cost-tab", 650, new SimpleStringProperty(Messages.get("stations.cost")), view, List.of());
        Runnable open = () -> {
            shell.enlargeTabs(0.42);
            shell.tabs().open(tab, () -> {});
        };
        shell.tabs().reopenBy(tab.id(), open);
        shell.commands().add(new Command("stations.cost", MainMenu.REPORT, 290, open).enabledWhen(project.isOpen()));
        offer(
                "stations.speed",
                310,
                Pump.class,
                shell,
                project,
                selection,
                map,
                pump -> Calculators.speed(project, pump, dialogs));
        offer(
                "stations.volume",
                320,
                Tank.class,
                shell,
                project,
                selection,
                map,
                tank -> Calculators.volume(project, tank, dialogs));
    }

    /** A calculator starts at the selected element, or else at the first of its kind. */
    private static <E extends Element> void offer(
            String key,
            int place,
            Class<E> kind,
            Shell shell,
            OpenProject project,
            Selection selection,
            MapModel map,
            Consumer<E> open) {
        Supplier<Optional<E>> selected = () -> selection
                .lead()
                .flatMap(project.model().getValue()::find)
                .filter(kind::isInstance)
                .map(kind::cast);
        Command command = new Command(
                        key,
                        MainMenu.CALCULATE,
                        place,
                        () -> selected.get()
                                .or(() -> Calculators.all(project.model().getValue(), kind)
                                        .findFirst())
                                .ifPresent(open))
                .enabledWhen(project.model()
                        .map(model -> Calculators.all(model, kind).findAny().isPresent()));
        shell.commands().add(command);
        map.gestures().onMenu(pointer -> {
            if (selected.get().isEmpty()
                    || pointer.filter(here -> here.target().get().isEmpty()).isPresent()) {
                return List.of();
            }
            MenuItem item = new MenuItem(Messages.get(key));
            item.setOnAction(event -> shell.commands().run(command));
            return List.of(new SeparatorMenuItem(), item);
        });
    }
}
