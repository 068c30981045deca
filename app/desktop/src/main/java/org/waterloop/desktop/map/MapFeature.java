package org.waterloop.desktop.map;

import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.views.Offer;
import org.waterloop.figures.map.MapOptions;
import org.waterloop.figures.measure.Situation;

/** The map, its tools and the commands that zoom and colour it. */
public final class MapFeature {
    private MapFeature() {}

    /** Returns the map, to which other features can add tools. */
    public static MapModel install(
            Shell shell,
            OpenProject project,
            ObservableValue<Situation> situation,
            Selection selection,
            Dialogs dialogs) {
        ColourCoding colours = new ColourCoding(situation);
        MapModel map = new MapModel(situation, colours, selection);
        Camera camera = map.camera();
        project.onSwitch(() -> {
            map.use(map.standardTool());
            camera.reset();
        });
        MapView view = new MapView(map, colours);
        Offer.register(view, () -> MapOnPaper.of(map, colours, selection));
        shell.addToCentre(view, Pos.CENTER);

        Stream.of(
                        map.toolCommand("map.select", 210, map.standardTool())
                                .inToolbar(310, MaterialDesignC.CURSOR_DEFAULT_OUTLINE),
                        new Command("map.zoomIn", MainMenu.VIEW, 110, () -> camera.zoom(2))
                                .withShortcut(withShortcutKey(KeyCode.EQUALS))
                                .inToolbar(410, MaterialDesignM.MAGNIFY_PLUS_OUTLINE),
                        new Command("map.zoomOut", MainMenu.VIEW, 120, () -> camera.zoom(0.5))
                                .withShortcut(withShortcutKey(KeyCode.MINUS))
                                .inToolbar(420, MaterialDesignM.MAGNIFY_MINUS_OUTLINE),
                        new Command("map.zoomAll", MainMenu.VIEW, 130, camera::showAll)
                                .withShortcut(withShortcutKey(KeyCode.DIGIT0))
                                .inToolbar(430, MaterialDesignC.CROP_FREE),
                        map.toolCommand("map.zoomBox", 220, new ZoomBoxTool(map))
                                .inToolbar(405, MaterialDesignS.SELECTION_SEARCH),
                        new Command(
                                "map.colourCoding",
                                MainMenu.VIEW,
                                310,
                                () -> dialogs.show(
                                        Messages.get("map.colourCodingTitle"), new ColourCodingView(colours))))
                .forEach(command -> shell.commands().add(command.enabledWhen(project.isOpen())));
        shell.commands()
                .add(new Command(
                                "map.contour",
                                MainMenu.INFO,
                                510,
                                () -> map.change(draft -> draft.contour = !draft.contour))
                        .checkedWhen(map.options().map(MapOptions::contour))
                        .enabledWhen(project.model()
                                .map(model -> !model.drawing().lines().isEmpty())));
        return map;
    }

    private static KeyCombination withShortcutKey(KeyCode key) {
        return new KeyCodeCombination(key, KeyCombination.SHORTCUT_DOWN);
    }
}
