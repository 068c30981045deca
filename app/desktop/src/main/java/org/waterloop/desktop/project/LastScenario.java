package org.waterloop.desktop.project;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.waterloop.desktop.job.Job;
import org.waterloop.desktop.job.Jobs;
import org.waterloop.desktop.state.OpenProject;
import org.waterloop.model.Table;
import org.waterloop.workspace.UserHome;

/** Remembers each project's active scenario, so that the first edit after opening does not land in the base. */
final class LastScenario {
    private final OpenProject project;
    private final UserHome home;
    private final Map<Path, Optional<String>> unwritten = new ConcurrentHashMap<>();

    LastScenario(OpenProject project, UserHome home, Jobs jobs) {
        this.project = project;
        this.home = home;
        project.scenario()
                .subscribe((before, now) -> project.file().getValue().ifPresent(file -> {
                    unwritten.put(file, now);
                    // If this fails, the project only opens in another scenario, which the window names.
                    jobs.start(new Job<>("", Job.Kind.QUIET, progress -> write(file), written -> {}, failure -> {}));
                }));
    }

    /** Reads a file, so not for the JavaFX thread. */
    synchronized Optional<String> of(Path file) {
        return unwritten.getOrDefault(file, home.keptFor(file).scenario());
    }

    void activateIfThere(Optional<String> name) {
        name.filter(project.whole().getValue().all(Table.SCENARIOS)::has).ifPresent(project::activate);
    }

    /** Writes the latest choice, in whichever order the jobs run. */
    private synchronized boolean write(Path file) {
        Optional.ofNullable(unwritten.remove(file)).ifPresent(home.keptFor(file)::rememberScenario);
        return true;
    }
}
