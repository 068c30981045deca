package org.waterloop.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waterloop.formats.text.Digests;
import org.waterloop.workspace.settings.Settings;

/** The folder in which Waterloop keeps one user's own data. It is made when it is first needed. */
public record UserHome(Path folder) {
    private static final String STORES = "stores";
    private static final int NAME_LENGTH = 32;

    /** WATERLOOP_HOME, or else the place where this system keeps a user's application data. */
    public static UserHome standard() {
        return standard(System.getenv(), System.getProperty("os.name", ""), Path.of(System.getProperty("user.home")));
    }

    static UserHome standard(Map<String, String> environment, String system, Path user) {
        Path usual;
        if (system.startsWith("Windows")) {
            usual = variable(environment, "LOCALAPPDATA")
                    .orElse(user.resolve("AppData/Local"))
                    .resolve("Waterloop");
        } else if (system.startsWith("Mac")) {
            usual = user.resolve("Library/Application Support/Waterloop");
        } else {
            usual = variable(environment, "XDG_DATA_HOME")
                    .filter(Path::isAbsolute)
                    .orElse(user.resolve(".local/share"))
                    .resolve("waterloop");
        }
        return new UserHome(variable(environment, "WATERLOOP_HOME").orElse(usual));
    }

    private static Optional<Path> variable(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }

    public ErrorLog errorLog() {
        return new ErrorLog(folder.resolve("errors.log"));
    }

    public Settings settings() {
        return new Settings(folder.resolve("settings.json"));
    }

    /**
     * The projects that were left with unsaved edits, the last edited first. One that is open, or whose file cannot be
     * found just now, is left out. Stores that a crash left with nothing unsaved are removed on the way.
     */
    public List<Path> projectsWithUnsavedEdits() {
        List<Journal> journals = new ArrayList<>();
        try (DirectoryStream<Path> stores = Files.newDirectoryStream(
                folder.resolve(STORES).toRealPath(), "?".repeat(NAME_LENGTH) + Database.ENDING)) {
            stores.forEach(store -> unsavedIn(store).ifPresent(journals::add));
        } catch (IOException noStores) {
            return List.of();
        }
        return journals.stream()
                .sorted(Comparator.comparing(Journal::lastEdit).reversed())
                .map(Journal::project)
                .filter(Files::exists)
                .toList();
    }

    private static Optional<Journal> unsavedIn(Path store) {
        try (StoreLock lock = StoreLock.take(store).orElse(null)) {
            Optional<Journal> journal = lock == null ? Optional.empty() : Store.inspect(store);
            if (journal.isPresent() && !journal.get().hasUnsavedEdits()) {
                // A store that has lost its end stays until opening its project has told the user.
                if (!Tally.of(store).isAheadOf(journal.get())) {
                    Store.delete(store);
                }
                return Optional.empty();
            }
            return journal;
        } catch (IOException | SQLException unreadable) {
            // Opening its project tells the user, and sets the store aside.
            return Optional.empty();
        }
    }

    /** The saved runs, charts and study settings of a project, of which there may be none yet. */
    public KeptData keptFor(Path project) {
        return new KeptData(folder.resolve("projects").resolve(nameFor(project)));
    }

    /** The folder for the user's own copies of the samples. */
    public Path samples() {
        return folder.resolve("samples");
    }

    public Path savedQueries() {
        return folder.resolve("queries" + Database.ENDING);
    }

    /** Whether the project is open, has unsaved edits, or saved runs, charts or settings of studies. */
    public boolean keepsDataOf(Path project) {
        return Files.exists(folder.resolve(STORES).resolve(nameFor(project) + Database.ENDING))
                || keptFor(project).holdsWork();
    }

    /** After the project's real path, so that every way to the project leads to the same data. */
    private static String nameFor(Path project) {
        Path real;
        try {
            real = project.toRealPath();
        } catch (IOException missing) {
            real = project;
        }
        return Digests.sha256(real.toString().getBytes(UTF_8)).substring(0, NAME_LENGTH);
    }

    Path storeOf(Path project) {
        Path stores = folder.resolve(STORES);
        try {
            return Files.createDirectories(stores).toRealPath().resolve(nameFor(project) + Database.ENDING);
        } catch (IOException failure) {
            throw Store.failure(stores, failure);
        }
    }
}
