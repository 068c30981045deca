package org.waterloop.desktop.networks;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.project.ProjectKinds;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.Copy;
import org.waterloop.formats.ModelFormat;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Model;
import org.waterloop.workspace.UserHome;

/** Writes a model as a project of its own, and offers to open it. */
public record NewProject(UserHome home, Consumer<Path> opener, Jobs jobs, Dialogs dialogs) {
    /** Suggests the folder and format of the source. None of the inputs is ever replaced. */
    public void save(Model model, Path source, String name, List<Path> inputs) {
        CopyWriter writer = new CopyWriter(home, jobs, dialogs, "project.saving", "project.saveFailed");
        ModelFormat format = ModelFormat.byEnding(Disk.nameOf(source)).orElse(ModelFormat.EPANET);
        dialogs.chooseFileToSave(
                        Messages.get("project.saveAsTitle"),
                        Optional.ofNullable(source.getParent()),
                        (format == ModelFormat.ALEID ? Words.fold(name) : name) + format.ending(),
                        ProjectKinds.eachFormat(format.ending()))
                .ifPresent(file -> writer.prepare(
                        file,
                        () -> Copy.fresh(model, file.toAbsolutePath())
                                .sparing(inputs)
                                .withBackgrounds(model, source),
                        copy -> writer.write(copy, this::offer)));
    }

    private void offer(Copy written) {
        List<Dialogs.Answer<Boolean>> answers = List.of(
                new Dialogs.Answer<>(true, Messages.get("networks.open")),
                new Dialogs.Answer<>(false, Messages.get("project.notNow")));
        String explanation =
                Messages.get(written.notices().isEmpty() ? "networks.unchanged" : "networks.withCompanion");
        if (dialogs.ask(Messages.get("networks.written", Disk.nameOf(written.file())), explanation, answers, false)) {
            opener.accept(written.file());
        }
    }
}
