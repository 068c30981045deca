package org.waterloop.desktop.inspector;

import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.figures.measure.Situation;

/** The inspector, and the command that takes the keyboard there. */
public final class InspectorFeature {
    private InspectorFeature() {}

    public static void install(
            Shell shell,
            OpenProject project,
            ObservableValue<Situation> situation,
            Selection selection,
            Dialogs dialogs) {
        Inspector inspector = new Inspector(project, selection, dialogs);
        InspectorView view = new InspectorView(inspector, new ResultsView(new Readings(situation, selection)));
        shell.setSidePanel(view);
        Commands commands = shell.commands();
        commands.add(new Command("inspector.edit", MainMenu.EDIT, 210, view::focusFirstField)
                .withShortcut("F2")
                .enabledWhen(selection.elements().map(elements -> !elements.isEmpty())));
        commands.add(new Command("inspector.rename", MainMenu.EDIT, 211, view::focusName)
                .withShortcut("Shift+F2")
                .enabledWhen(selection.elements().map(elements -> elements.size() == 1)));
        commands.add(new Command(
                        "inspector.addCategory",
                        MainMenu.EDIT,
                        212,
                        () -> inspector.categories().add())
                .enabledWhen(inspector.form().map(form -> inspector.categories().canAdd())));
        commands.add(new Command(
                        "inspector.removeLastCategory",
                        MainMenu.EDIT,
                        213,
                        () -> inspector
                                .categories()
                                .remove(inspector.categories().count() - 1))
                .enabledWhen(inspector.form().map(form -> inspector.categories().count() > 0)));
    }
}
