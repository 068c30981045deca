package org.waterloop.desktop.networks;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Abandonable;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.project.ProjectFiles;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.Copy;
import org.waterloop.formats.text.Disk;
import org.waterloop.simulation.Progress;
import org.waterloop.workspace.UserHome;
import org.waterloop.workspace.Workspace;

/** Prepares and writes another project than the open one, in the background. Both messages get the file's name. */
public record CopyWriter(UserHome home, Jobs jobs, Dialogs dialogs, String busyKey, String failedKey) {
    /** The task must write nothing, since the user can cancel it. */
    public void prepare(Path file, Supplier<Copy> task, Consumer<Copy> next) {
        start(file, Job.Kind.CANCELLABLE, new Abandonable<>(task), next);
    }

    /** Asks before it replaces files. */
    public void write(Copy copy, Consumer<Copy> onWritten) {
        if (ProjectFiles.mayReplace(dialogs, copy)) {
            start(
                    copy.file(),
                    Job.Kind.AWAITED,
                    progress -> {
                        Workspace.write(copy, home).close();
                        return copy;
                    },
                    onWritten);
        }
    }

    private void start(Path file, Job.Kind kind, Function<Progress, Copy> work, Consumer<Copy> next) {
        String name = Disk.nameOf(file);
        jobs.start(new Job<>(Messages.get(busyKey, name), kind, work, next, failure -> {
            if (!(failure instanceof CancellationException)) {
                dialogs.showFailure(Messages.get(failedKey, name), failure);
            }
        }));
    }
}
