package org.waterloop.desktop.macro;

import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.map.MapModel;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.workspace.settings.Settings;

/** Save Macro and Read Macro, and the look of the map at the next start. */
public final class MacroFeature {
    private MacroFeature() {}

    public static void install(
            Commands commands, OpenProject project, MapModel map, Settings settings, Jobs jobs, Dialogs dialogs) {
        MapMemory.attach(map, settings, jobs);
        Macros macros = new Macros(map, project.file()::getValue, jobs, dialogs);
        commands.add(new Command("macro.save", MainMenu.INFO, 910, macros::save).enabledWhen(project.isOpen()));
        commands.add(new Command("macro.read", MainMenu.INFO, 920, macros::read).enabledWhen(project.isOpen()));
    }
}
