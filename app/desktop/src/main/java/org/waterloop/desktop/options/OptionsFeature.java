package org.waterloop.desktop.options;

import java.util.List;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.widget.Widgets;

/** The commands that lead to the options. */
public final class OptionsFeature {
    private OptionsFeature() {}

    public static void install(Commands commands, OpenProject project, Dialogs dialogs) {
        OptionsDialog dialog = new OptionsDialog(
                project,
                dialogs,
                Messages.get("options.title"),
                new OptionPages(project, dialogs).all(),
                () -> Widgets.label(Messages.get("options.atOnce"), "muted"));
        List<OptionPages.Subject> subjects = List.of(OptionPages.Subject.values());
        for (OptionPages.Subject subject : subjects) {
            int page = subjects.indexOf(subject);
            commands.add(new Command(
                            "options.show." + subject.key(),
                            subject.isOfCalculation() ? MainMenu.CALCULATE : MainMenu.EDIT,
                            610 + page,
                            () -> dialog.show(page))
                    .enabledWhen(project.isEditable()));
        }
    }
}
