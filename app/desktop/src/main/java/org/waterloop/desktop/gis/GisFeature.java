package org.waterloop.desktop.gis;

import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.networks.NewProject;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.measure.Situation;

/** The commands for importing from a GIS, exporting to one, and naming the coordinate system. */
public final class GisFeature {
    private GisFeature() {}

    public static void install(
            Commands commands,
            OpenProject project,
            ObservableValue<Situation> situation,
            Selection selection,
            NewProject newProject,
            Runnable showAll,
            Jobs jobs,
            Dialogs dialogs) {
        commands.add(new Command("gis.import", MainMenu.FILE, 431, () -> {
            GisImport work = new GisImport(project, newProject, showAll, jobs, dialogs);
            dialogs.show(Messages.get("gis.importTitle"), new GisImportView(work, selection));
        }));
        GisExport export = new GisExport(project, situation, jobs, dialogs);
        commands.add(new Command("gis.export", MainMenu.FILE, 490, export::run).enabledWhen(project.isOpen()));
        commands.add(new Command("gis.system", MainMenu.EDIT, 619, () -> SystemForm.ask(project, dialogs))
                .enabledWhen(project.isEditable()));
    }
}
