package org.waterloop.desktop.finder;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCombination;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.Selection;
import org.waterloop.model.Model;

/** The finder in the toolbar, and its shortcut. */
public final class FinderFeature {
    private FinderFeature() {}

    public static void install(
            Shell shell, ObservableValue<Model> model, Selection selection, Function<String, Optional<Place>> places) {
        KeyCombination shortcut = KeyCombination.keyCombination("Shortcut+K");
        FinderBox box =
                new FinderBox(new Finder(model, selection, shell.commands(), places), shortcut.getDisplayText());
        shell.addToToolbar(Shell.TOOLBAR_RIGHT, box);
        shell.commands().add(new Command("finder.find", MainMenu.EDIT, 910, box::open).withShortcut(shortcut));
    }
}
