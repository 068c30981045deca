package org.waterloop.desktop.sections;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.study.ValvesCsv;
import org.waterloop.formats.text.Disk;
import org.waterloop.model.Model;
import org.waterloop.model.ProblemException;
import org.waterloop.model.rework.Valving;
import org.waterloop.workspace.Workspace;

/** Takes isolation valves from a CSV file as one step, and writes them to one. */
record ValveFiles(OpenProject project, Jobs jobs, Dialogs dialogs) {
    private static List<Dialogs.FileKind> kinds() {
        return List.of(new Dialogs.FileKind(Messages.get("sections.csv"), List.of("*.csv", "*.CSV", "*.txt")));
    }

    private Optional<Path> folder() {
        return project.file().getValue().map(Path::getParent);
    }

    /** The project is locked meanwhile, so that the valves fit the model for which they were read. */
    void importFile(Runnable afterwards) {
        dialogs.chooseFileToOpen(Messages.get("sections.importTitle"), folder(), kinds())
                .ifPresent(file -> {
                    Model model = project.model().getValue();
                    Consumer<Throwable> fail = failure ->
                            dialogs.showFailure(Messages.get("sections.notImported", Disk.nameOf(file)), failure);
                    project.lock();
                    jobs.start(new Job<>(
                            Messages.get("sections.importTitle"),
                            Job.Kind.AWAITED,
                            progress -> Valving.merge(model, ValvesCsv.read(file, model)),
                            edit -> {
                                project.unlock();
                                try {
                                    project.apply(Messages.get("sections.importStep", Disk.nameOf(file)), edit);
                                    afterwards.run();
                                } catch (ProblemException refused) {
                                    fail.accept(refused);
                                }
                            },
                            failure -> {
                                project.unlock();
                                fail.accept(failure);
                            }));
                });
    }

    void exportFile() {
        Model model = project.model().getValue();
        OutputFiles outputs =
                new OutputFiles(project.workspace().map(Workspace::files).orElse(List.of()));
        dialogs.chooseFileToSave(
                        Messages.get("sections.exportTitle"), folder(), Messages.get("sections.fileName"), kinds())
                .ifPresent(file -> jobs.start(new Job<>(
                        Messages.get("sections.exportTitle"),
                        Job.Kind.AWAITED,
                        progress -> {
                            outputs.claim(file);
                            outputs.text(file, text -> ValvesCsv.write(model, text));
                            return file;
                        },
                        written -> {},
                        failure -> dialogs.showFailure(
                                Messages.get("sections.notExported", Disk.nameOf(file)), failure))));
    }
}
