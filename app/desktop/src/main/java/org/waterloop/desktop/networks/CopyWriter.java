package org.waterloop.desktop.networks;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.waterloop.desktop.dialog.Dialogs;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.project.ProjectFiles;
import org.waterloop.desktop.text.Messages;
import org.waterloop.formats.Copy;
import org.waterloop.formats.text.Disk;
import org.waterloop.workspace.UserHome;
import org.waterloop.workspace.Workspace;

/** Prepares and writes another project than the open one, in the background. Both messages get the file's name. */
public record CopyWriter(UserHome home, Jobs jobs, Dialogs dialogs, String busyKey, String failedKey) {
    public void prepare(Path file, Supplier<Copy> task, Consumer<Copy> next) {
        String name = Disk.nameOf(file);
        jobs.start(new Job<>(
                Messages.get(busyKey, name),
                Job.Kind.AWAITED,
                progress -> task.get(),
                next,
                failure -> dialogs.showFailure(Messages.get(failedKey, name), failure)));
    }

    /** Asks before it replaces files. */
    public void write(Copy copy, Consumer<Copy> onWritten) {
        if (ProjectFiles.mayReplace(dialogs, copy)) {
            prepare(
                    copy.file(),
                    () -> {
                        Workspace.write(copy, home).close();
                        return copy;
                    },
                    onWritten);
        }
    }
}
