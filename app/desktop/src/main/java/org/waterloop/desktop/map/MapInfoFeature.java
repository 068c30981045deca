package org.waterloop.desktop.map;

import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.map.MapOptions;
import org.waterloop.figures.measure.Situation;

/** The commands under Info and View that put labels, arrows and isolines on the map, and set its looks. */
public final class MapInfoFeature {
    private MapInfoFeature() {}

    public static void install(
            Shell shell,
            OpenProject project,
            ObservableValue<Situation> situation,
            MapModel map,
            Jobs jobs,
            Dialogs dialogs) {
        IsolineTracing.start(
                situation,
                map.options(),
                map.isolines(),
                jobs,
                failure -> dialogs.showFailure(Messages.get("map.isolinesFailed"), failure));
        Stream.of(
                        form("map.labelAll", MainMenu.INFO, 110, dialogs, () -> LabelsView.forAll(map, situation)),
                        form(
                                "map.labelNodes",
                                MainMenu.INFO,
                                120,
                                dialogs,
                                () -> LabelsView.forSelectedNodes(map, situation)),
                        form(
                                "map.labelPipes",
                                MainMenu.INFO,
                                130,
                                dialogs,
                                () -> LabelsView.forSelectedLinks(map, situation)),
                        form("map.isolines", MainMenu.INFO, 520, dialogs, () -> new IsolinesView(map, situation)),
                        form("map.options", MainMenu.VIEW, 610, dialogs, () -> new MapOptionsView(map)),
                        new Command(
                                        "map.overview",
                                        MainMenu.VIEW,
                                        150,
                                        () -> map.change(draft -> draft.overview = !draft.overview))
                                .checkedWhen(map.options().map(MapOptions::overview)),
                        new Command(
                                "map.clear",
                                MainMenu.VIEW,
                                160,
                                () -> map.options().set(map.options().get().cleared())))
                .forEach(command -> shell.commands().add(command.enabledWhen(project.isOpen())));
        shell.commands()
                .add(new Command(
                                "map.arrows",
                                MainMenu.INFO,
                                140,
                                () -> map.change(draft -> draft.arrows = !draft.arrows))
                        .checkedWhen(map.options().map(MapOptions::arrows))
                        .enabledWhen(situation.map(now -> now.results().isPresent())));
        shell.commands()
                .add(new Command("map.zoomBack", MainMenu.VIEW, 125, map.camera()::back)
                        .withShortcut("Shortcut+B")
                        .inToolbar(425, MaterialDesignH.HISTORY)
                        .enabledWhen(map.camera().canGoBack()));
    }

    private static Command form(String key, MainMenu menu, int place, Dialogs dialogs, Supplier<Region> view) {
        return new Command(
                key, menu, place, () -> dialogs.show(Messages.get(key).replace("…", ""), view.get()));
    }
}
