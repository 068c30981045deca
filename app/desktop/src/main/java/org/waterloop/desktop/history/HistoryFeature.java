package org.waterloop.desktop.history;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;

/** Undo and Redo, each with the name of its step. */
public final class HistoryFeature {
    private HistoryFeature() {}

    public static void install(Commands commands, OpenProject project) {
        commands.add(step("history.undo", 110, project, OpenProject.History::undoName, project::undo)
                .withShortcut("Shortcut+Z")
                .inToolbar(210, MaterialDesignU.UNDO));
        commands.add(step("history.redo", 120, project, OpenProject.History::redoName, project::redo)
                .withShortcut("Shortcut+Y")
                .inToolbar(220, MaterialDesignR.REDO));
    }

    private static Command step(
            String key,
            int place,
            OpenProject project,
            Function<OpenProject.History, Optional<String>> name,
            Runnable action) {
        ObservableValue<Optional<String>> step = project.history().map(name);
        return new Command(key, MainMenu.EDIT, place, action)
                .titled(step.map(named ->
                        Messages.get(key) + named.map(text -> ": " + text).orElse("")))
                .enabledWhen(Bindings.createBooleanBinding(
                        () -> project.isEditable().get() && step.getValue().isPresent(), project.isEditable(), step));
    }
}
