package org.waterloop.desktop.project;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.workspace.settings.Preference;
import org.waterloop.workspace.settings.Settings;

/** The projects that were opened last, the latest first. */
final class RecentProjects {
    static final int MOST = 6;

    private static final Preference<List<Path>> FILES = Preference.paths("project.recent");

    private final Settings settings;
    private final Jobs jobs;
    private final ObjectProperty<List<Path>> files;

    RecentProjects(Settings settings, Jobs jobs) {
        this.settings = settings;
        this.jobs = jobs;
        this.files = new SimpleObjectProperty<>(settings.get(FILES));
    }

    ObservableValue<List<Path>> files() {
        return files;
    }

    void add(Path file) {
        Path path = file.toAbsolutePath().normalize();
        change(known -> Stream.concat(Stream.of(path), known.stream())
                .distinct()
                .limit(MOST)
                .toList());
    }

    void remove(Path file) {
        change(known -> known.stream().filter(other -> !other.equals(file)).toList());
    }

    /** Starts from the stored list, to which another window may have added. One that cannot be stored lasts this run. */
    private void change(UnaryOperator<List<Path>> change) {
        jobs.start(new Job<>(
                "",
                Job.Kind.QUIET,
                progress -> {
                    List<Path> changed = change.apply(settings.get(FILES));
                    settings.set(FILES, changed);
                    return changed;
                },
                files::set,
                failure -> files.set(change.apply(files.get()))));
    }
}
