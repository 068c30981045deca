package org.waterloop.desktop.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.workspace.Workspace;

/** Notices that another program has changed the open project's files. It reads them only when a date or size has moved. */
final class DiskWatch {
    private final OpenProject project;
    private final Jobs jobs;
    private final ObjectProperty<List<Path>> changed = new SimpleObjectProperty<>(List.of());
    private List<String> stamps = List.of();
    private boolean looking;

    /** Counts saves, reloads and switches, each of which overtakes a look that is under way. */
    private int generation;

    private record Look(List<String> stamps, Optional<List<Path>> changed) {}

    DiskWatch(OpenProject project, Jobs jobs) {
        this.project = project;
        this.jobs = jobs;
        project.onSwitch(this::forget);
        project.isEditable().subscribe(editable -> forget());
    }

    /** Empty while there is nothing to tell. */
    ObservableValue<List<Path>> changed() {
        return changed;
    }

    /** Until the files change again. Save Input still asks. */
    void dismiss() {
        changed.set(List.of());
    }

    private void forget() {
        generation++;
        stamps = List.of();
        dismiss();
    }

    void look() {
        if (looking || !project.isEditable().get()) {
            return;
        }
        Workspace workspace = project.workspace().orElseThrow();
        List<String> known = stamps;
        int started = generation;
        looking = true;
        jobs.start(new Job<>(
                "",
                Job.Kind.QUIET,
                progress -> {
                    List<String> present = stampsOf(workspace);
                    return new Look(
                            present, present.equals(known) ? Optional.empty() : Optional.of(workspace.changedOnDisk()));
                },
                look -> {
                    looking = false;
                    if (started == generation) {
                        stamps = look.stamps();
                        look.changed().ifPresent(changed::set);
                    }
                },
                failure -> looking = false));
    }

    /** The folder's own date tells of a file that has appeared. */
    private static List<String> stampsOf(Workspace workspace) {
        return Stream.concat(
                        workspace.files().stream(),
                        Stream.ofNullable(workspace.file().getParent()))
                .map(Path::toFile)
                .map(file -> file.lastModified() + " " + file.length())
                .toList();
    }
}
