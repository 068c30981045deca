package org.waterloop.desktop.calculate;

import java.time.Duration;
import javafx.beans.binding.BooleanExpression;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.shell.Shell;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.state.Outcome;
import org.waterloop.desktop.state.Selection;
import org.waterloop.desktop.text.Messages;
import org.waterloop.simulation.Pauses;

/** The commands that pause, continue and restart a run. */
final class PauseCommands {
    private final Calculation calculation;
    private final Dialogs dialogs;
    private Pauses lastAsked = new Pauses(false, null, Duration.ofHours(1));

    PauseCommands(Calculation calculation, Dialogs dialogs) {
        this.calculation = calculation;
        this.dialogs = dialogs;
    }

    void install(Shell shell, OpenProject project, Outcome outcome, Selection selection) {
        Commands commands = shell.commands();
        BooleanExpression free =
                project.isEditable().and(calculation.isUnderWay().not());
        commands.add(new Command("calculate.withPauses", MainMenu.CALCULATE, 210, this::askPauses)
                .enabledWhen(free.or(calculation.isPaused())));
        commands.add(new Command("calculate.pauseNow", MainMenu.CALCULATE, 220, calculation::pauseNow)
                .withShortcut("Shift+F9")
                .enabledWhen(calculation.isRunning()));
        commands.add(new Command("calculate.goOn", MainMenu.CALCULATE, 230, calculation::goOn)
                .withShortcut("F9")
                .enabledWhen(calculation.isPaused()));
        commands.add(new Command("calculate.step", MainMenu.CALCULATE, 240, calculation::step)
                .withShortcut("Shortcut+F9")
                .enabledWhen(calculation.isPaused()));
        commands.add(new Command("calculate.stop", MainMenu.CALCULATE, 250, calculation::stop)
                .enabledWhen(calculation.isPaused()));
        commands.add(new Command("calculate.restart", MainMenu.CALCULATE, 260, calculation::restart)
                .enabledWhen(free.and(BooleanExpression.booleanExpression(outcome.freshness()
                        .map(now -> now != Outcome.Freshness.NONE && now != Outcome.Freshness.TRIAL)))));
        shell.addBar(new PausePanel(calculation, selection, this::askPauses));
    }

    private void askPauses() {
        if (calculation.isPaused().get()) {
            PauseForm.ask(dialogs, calculation.pauses(), Messages.get("calculate.goOn"))
                    .ifPresent(pauses -> {
                        calculation.setPauses(pauses);
                        calculation.goOn();
                    });
        } else {
            PauseForm.ask(dialogs, lastAsked, Messages.get("calculate.run")).ifPresent(pauses -> {
                lastAsked = pauses;
                calculation.start(pauses);
            });
        }
    }
}
