package org.waterloop.desktop.calculate;

import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.options.OptionsDialog;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.Clock;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;

/** The Calculate menu. */
public final class CalculateFeature {
    private CalculateFeature() {}

    public static void install(
            Shell shell,
            OpenProject project,
            Outcome outcome,
            Selection selection,
            Clock clock,
            Jobs jobs,
            Dialogs dialogs) {
        Commands commands = shell.commands();
        Calculation calculation = new Calculation(project, outcome, clock, jobs, dialogs);
        new PauseCommands(calculation, dialogs).install(shell, project, outcome, selection);
        Command run = commands.add(new Command("calculate.run", MainMenu.CALCULATE, 110, calculation::start)
                .withShortcut("F5")
                .prominentInToolbar(510, MaterialDesignP.PLAY)
                .enabledWhen(project.isEditable().and(calculation.isUnderWay().not())));
        OptionsDialog dialog = new OptionsDialog(
                        project,
                        dialogs,
                        Messages.get("calculate.run"),
                        new CalculatePages(project, dialogs).all(),
                        Messages.get("calculate.files"))
                .leadingTo(run, commands);
        commands.add(new Command("calculate.standard", MainMenu.CALCULATE, 120, () -> dialog.show(0))
                .withShortcut("Shortcut+F5")
                .enabledWhen(project.isEditable()));
        commands.add(new Command("calculate.cancel", MainMenu.CALCULATE, 190, calculation::cancel)
                .withShortcut("Shift+F5")
                .enabledWhen(calculation.isUnderWay()));
    }
}
