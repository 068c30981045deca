package org.waterloop.desktop.backgrounds;

import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.MenuItem;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.finder.Place;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.library.EditorWindows;
import org.waterloop.desktop.map.MapModel;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;

/** The editors of the backgrounds and the cell grid, and the reading of background files. */
public final class BackgroundsFeature {
    private BackgroundsFeature() {}

    /** Returns what finds a cell by its label, and goes there. */
    public static Function<String, Optional<Place>> install(
            Commands commands,
            EditorWindows windows,
            OpenProject project,
            Selection selection,
            MapModel map,
            Jobs jobs,
            Dialogs dialogs) {
        BackgroundLoading loading = new BackgroundLoading(project, map.underlay(), jobs);
        windows.add(
                "backgrounds.edit",
                551,
                (desk, showing) ->
                        new BackgroundsView(new BackgroundList(desk, map, loading, jobs, dialogs), map, showing));
        Cells cells = new Cells(project, map);
        windows.add("cells.edit", 552, (desk, showing) -> new CellsView(desk, cells, selection));
        commands.add(new Command("cells.snap", MainMenu.VIEW, 135, cells::snapToMiddle)
                .enabledWhen(project.model().map(model -> Cells.gridOf(model).isPresent())));
        map.gestures()
                .onMenu(pointer -> pointer.flatMap(at -> cells.at(at.place())).stream()
                        .map(BackgroundsFeature::item)
                        .toList());
        return cells::find;
    }

    private static MenuItem item(Place cell) {
        MenuItem item = new MenuItem(Messages.get("cells.snapTo", cell.name()));
        item.setMnemonicParsing(false);
        item.setOnAction(event -> cell.show().run());
        return item;
    }
}
