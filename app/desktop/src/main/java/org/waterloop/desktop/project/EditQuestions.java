package org.waterloop.desktop.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.WholeSave;
import org.waterloop.model.Problem;
import org.waterloop.workspace.Recovery;

/** The questions about edits that are not in the files. */
final class EditQuestions {
    private static final int MOST_STEPS = 6;
    private static final int LONGEST_LINE = 120;

    /** What to do with unsaved edits when leaving. */
    enum Leaving {
        SAVE,
        DISCARD,
        STAY
    }

    /** What to do when saving finds that another program has changed the files. */
    enum Clash {
        RELOAD,
        OVERWRITE,
        CANCEL
    }

    private EditQuestions() {}

    static Clash clash(Dialogs dialogs, Path project, List<Path> changed) {
        return dialogs.ask(
                Messages.get("project.changed", FileWork.namesOf(changed)),
                Messages.get("project.clashText", Disk.nameOf(WholeSave.backupOf(project))),
                List.of(
                        new Dialogs.Answer<>(Clash.RELOAD, Messages.get("project.reloadShort")),
                        new Dialogs.Answer<>(Clash.OVERWRITE, Messages.get("project.overwrite")),
                        new Dialogs.Answer<>(Clash.CANCEL, Messages.get("shell.cancel"))),
                Clash.CANCEL);
    }

    /** The file dialog has asked about the project's own file, but knows nothing of its members. */
    static boolean mayReplace(Dialogs dialogs, Path project, List<Path> replaced) {
        List<Path> others =
                replaced.stream().filter(file -> !file.equals(project)).toList();
        return others.isEmpty()
                || dialogs.ask(
                        Messages.get("project.replaceQuestion", FileWork.namesOf(others)),
                        Messages.get("project.replaceText", Disk.nameOf(WholeSave.backupOf(project))),
                        List.of(
                                new Dialogs.Answer<>(true, Messages.get("project.overwrite")),
                                new Dialogs.Answer<>(false, Messages.get("shell.cancel"))),
                        false);
    }

    static boolean saveElsewhere(Dialogs dialogs, Path project, List<Problem> problems) {
        Path folder = project.resolveSibling("");
        String cause = Files.isDirectory(folder) && !Files.isWritable(folder)
                ? Messages.get("project.readOnly", folder)
                : Terms.lines(problems);
        return dialogs.ask(
                Messages.get("project.saveFailed", Disk.nameOf(project)),
                cause + "\n\n" + Messages.get("project.elsewhere"),
                List.of(
                        new Dialogs.Answer<>(true, Messages.get("project.saveAs")),
                        new Dialogs.Answer<>(false, Messages.get("shell.cancel"))),
                false);
    }

    static Leaving leave(Dialogs dialogs, String name, int unsavedEdits) {
        return dialogs.ask(
                Messages.get("project.saveQuestion", name),
                Messages.count("status.unsaved", unsavedEdits) + ".",
                List.of(
                        new Dialogs.Answer<>(Leaving.SAVE, Messages.get("project.save")),
                        new Dialogs.Answer<>(Leaving.DISCARD, Messages.get("project.discard")),
                        new Dialogs.Answer<>(Leaving.STAY, Messages.get("shell.cancel"))),
                Leaving.STAY);
    }

    /** Applying comes in the place of saving. */
    static Leaving leaveTyped(Dialogs dialogs, List<String> unapplied) {
        return dialogs.ask(
                Messages.get("project.typedQuestion"),
                Messages.get("project.typedText") + "\n\n" + listed(unapplied),
                List.of(
                        new Dialogs.Answer<>(Leaving.SAVE, Messages.get("controls.apply")),
                        new Dialogs.Answer<>(Leaving.DISCARD, Messages.get("project.discardTyped")),
                        new Dialogs.Answer<>(Leaving.STAY, Messages.get("shell.cancel"))),
                Leaving.STAY);
    }

    private static String listed(List<String> items) {
        return items.stream()
                        .limit(MOST_STEPS)
                        .map(item ->
                                "•  " + (item.length() > LONGEST_LINE ? item.substring(0, LONGEST_LINE) + "…" : item))
                        .collect(Collectors.joining("\n"))
                + (items.size() > MOST_STEPS ? "\n" + Messages.get("shell.andMore", items.size() - MOST_STEPS) : "");
    }

    /** Dismissing the question restores the edits, since that can still be undone. */
    static boolean restore(Dialogs dialogs, String name, Recovery recovery) {

        String when = DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                .format(recovery.lastEdit().atZone(ZoneId.systemDefault()));
        List<String> lines =
                new ArrayList<>(List.of(Messages.get("project.restoreText", when), "", listed(recovery.steps())));
        if (recovery.filesChanged()) {
            lines.add("\n" + Messages.get("project.restoreChanged"));
        }
        return dialogs.ask(
                Messages.get("project.restoreQuestion", name),
                String.join("\n", lines),
                List.of(
                        new Dialogs.Answer<>(true, Messages.get("project.restore")),
                        new Dialogs.Answer<>(false, Messages.get("project.discard"))),
                true);
    }
}
