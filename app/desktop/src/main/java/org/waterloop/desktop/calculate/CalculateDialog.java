package org.waterloop.desktop.calculate;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.options.OptionsDialog;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;

/** Calculate > Standard: the options of a run, and a button that starts it. */
final class CalculateDialog {
    private final OptionsDialog dialog;
    private final Command run;
    private final Commands commands;

    CalculateDialog(OpenProject project, Dialogs dialogs, Commands commands, Command run) {
        this.commands = commands;
        this.run = run;
        dialog = new OptionsDialog(
                project,
                dialogs,
                Messages.get("calculate.run"),
                new CalculatePages(project, dialogs).all(),
                this::footer);
    }

    void show() {
        dialog.show(0);
    }

    private Node footer() {
        Button button = Widgets.styled(new Button(Messages.get("calculate.run") + "  F5"), "accent");
        button.setId("calculate-now");
        button.setOnAction(event -> calculate());
        button.sceneProperty().subscribe(scene -> {
            if (scene != null) {
                scene.getAccelerators().put(run.shortcut().orElseThrow(), this::calculate);
            }
        });
        return Widgets.styled(
                new HBox(Widgets.label(Messages.get("calculate.files"), "muted"), Widgets.spring(), button),
                "form-row");
    }

    private void calculate() {
        if (dialog.commit() && run.enabled().getValue()) {
            dialog.close();
            commands.run(run);
        }
    }
}
