package org.waterloop.desktop.networks;

import javafx.beans.binding.BooleanExpression;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.project.ProjectFiles;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.workspace.UserHome;

/** The commands Extract Selection and Merge. */
public final class NetworksFeature {
    private NetworksFeature() {}

    public static void install(
            Commands commands,
            OpenProject project,
            Selection selection,
            ProjectFiles files,
            UserHome home,
            Jobs jobs,
            Dialogs dialogs) {
        Offshoots offshoots = new Offshoots(project, new NewProject(home, files::open, jobs, dialogs), jobs, dialogs);
        commands.add(new Command(
                        "networks.extract",
                        MainMenu.FILE,
                        410,
                        () -> offshoots.extract(selection.elements().getValue()))
                .enabledWhen(project.isEditable()
                        .and(BooleanExpression.booleanExpression(
                                selection.elements().map(chosen -> !chosen.isEmpty())))));
        commands.add(
                new Command("networks.merge", MainMenu.FILE, 420, offshoots::merge).enabledWhen(project.isEditable()));
    }
}
