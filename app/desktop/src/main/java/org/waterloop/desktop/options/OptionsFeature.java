package org.waterloop.desktop.options;

import java.util.List;
import org.waterloop.desktop.command.Command;
import org.waterloop.desktop.command.Commands;
import org.waterloop.desktop.command.MainMenu;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;

/** The commands that lead to the options. */
public final class OptionsFeature {
    private OptionsFeature() {}

    public static void install(Commands commands, OpenProject project, Dialogs dialogs) {
        OptionsDialog dialog = new OptionsDialog(
                project,
                dialogs,
                Messages.get("options.title"),
                new OptionPages(project, dialogs).all(),
                Messages.get("options.atOnce"));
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
