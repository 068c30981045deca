package org.waterloop.desktop.library;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.results.OutputFiles;
import org.waterloop.formats.text.Disk;
import org.waterloop.workspace.Workspace;

/** Writes a file in the background: whole or not at all, and never over one of the inputs. */
public record FileOutput(Jobs jobs, Dialogs dialogs, List<Path> inputs) {
    /** Spares the files of the open project. */
    public static FileOutput beside(OpenProject project, Jobs jobs, Dialogs dialogs) {
        return new FileOutput(
                jobs, dialogs, project.workspace().map(Workspace::files).orElse(List.of()));
    }

    public void text(String title, Path file, OutputFiles.Text content) {
        write(title, file, outputs -> outputs.text(file, content), () -> {});
    }

    public void write(String title, Path file, Consumer<OutputFiles> writer, Runnable onDone) {
        jobs.start(new Job<>(
                title,
                Job.Kind.AWAITED,
                progress -> {
                    OutputFiles outputs = new OutputFiles(inputs);
                    outputs.claim(file);
                    writer.accept(outputs);
                    return file;
                },
                written -> onDone.run(),
                failure -> dialogs.showFailure(Messages.get("library.notWritten", Disk.nameOf(file)), failure)));
    }
}
