package org.waterloop.workspace;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.text.Digests;
import org.waterloop.formats.text.FilesInUse;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.workspace.settings.Preference;
import org.waterloop.workspace.settings.Settings;

/**
 * The folder with what a user has saved for one project: runs, charts and the settings of studies. It is named after the project's path, and
 * holds a note by which the project is known again once it has been moved or renamed.
 */
public final class KeptData {
    private static final String RUNS = "runs" + Database.ENDING;
    private static final String CHARTS = "charts.json";
    private static final String STUDIES = "studies.json";
    private static final Preference<String> PATH = Preference.text("path", "");
    private static final Preference<String> CONTENT = Preference.text("content", "");

    private static final Preference<String> SCENARIO = Preference.text("scenario", "");

    private final Path folder;

    KeptData(Path folder) {
        this.folder = folder;
    }

    /** The database of saved runs, which may not exist yet. */
    public Path runs() {
        return folder.resolve(RUNS);
    }

    public Settings charts() {
        return new Settings(folder.resolve(CHARTS));
    }

    /** Those settings that mean nothing in another project, such as the valves of a flushing action. */
    public Settings studies() {
        return new Settings(folder.resolve(STUDIES));
    }

    /** The one that was last active, which the project may no longer have; empty for the base. */
    public Optional<String> scenario() {
        return Optional.of(note().get(SCENARIO)).filter(name -> !name.isEmpty());
    }

    /** Throws a {@link ProblemException}. */
    public void rememberScenario(Optional<String> name) {
        if (!name.equals(scenario())) {
            note().set(SCENARIO, name.orElse(""));
        }
    }

    boolean holdsWork() {
        return Stream.of(RUNS, CHARTS, STUDIES).map(folder::resolve).anyMatch(Files::exists);
    }

    private boolean exists() {
        return Files.isDirectory(folder);
    }

    /** For Save As. What the other project has of its own stays. Throws a {@link ProblemException}. */
    public void copyTo(KeptData other) {
        LastingDatabase.copy(runs(), other.runs());
        other.rememberScenario(scenario());
        copy(CHARTS, other);
        copy(STUDIES, other);
    }

    private void copy(String name, KeptData other) {
        Path target = other.folder.resolve(name);
        try {
            if (Files.exists(folder.resolve(name)) && !Files.exists(target)) {
                Files.createDirectories(other.folder);
                SafeFiles.replaceAll(Map.of(target, Files.readAllBytes(folder.resolve(name))));
            }
        } catch (IOException failure) {
            throw new ProblemException(Problem.error("{0} cannot be used: {1}", target, Store.reason(failure)));
        }
    }

    /** A project with nothing kept takes over from one with the same content that is no longer where it was. */
    void follow(Project project) {
        if (!exists()) {
            try (Stream<Path> folders = Files.list(folder.resolveSibling(""))) {
                String content = contentOf(project);
                Optional<Path> left = folders.filter(other -> new KeptData(other).wasLeftBy(content))
                        .max(Comparator.comparingLong(other -> other.toFile().lastModified()));
                if (left.isPresent()) {
                    FilesInUse.move(left.get(), folder);
                }
            } catch (IOException | UncheckedIOException ignored) {
                // Nothing was ever kept, or it stays where it is until the project is opened again.
            }
        }
        note(project);
    }

    /** Writes down where the project is and what its files hold, if anything is kept for it. */
    void note(Project project) {
        if (exists()) {
            try {
                Map.of(PATH, project.file().toRealPath().toString(), CONTENT, contentOf(project))
                        .forEach((key, value) -> {
                            if (!note().get(key).equals(value)) {
                                note().set(key, value);
                            }
                        });
            } catch (IOException | ProblemException ignored) {
                // The project itself is not at stake, and the note is written again at the next chance.
            }
        }
    }

    private Settings note() {
        return new Settings(folder.resolve("project.json"));
    }

    private boolean wasLeftBy(String content) {
        return note().get(CONTENT).equals(content) && !new File(note().get(PATH)).exists();
    }

    /** Unlike a {@link Fingerprint}, it leaves the names of the files out. */
    private static String contentOf(Project project) {
        return Digests.sha256(project.contents().values().stream()
                .map(Digests::sha256)
                .sorted()
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.US_ASCII));
    }
}
