package org.waterloop.workspace;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.waterloop.formats.text.FilesInUse;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** The H2 file that holds the journal of one open project. Its failures come as a {@link ProblemException}. */
final class Store {
    private final Path file;
    private final StoreLock lock;
    private final Connection connection;
    private final List<Problem> notices;

    private Store(Path file, StoreLock lock, Connection connection, List<Problem> notices) {
        this.file = file;
        this.lock = lock;
        this.connection = connection;
        this.notices = notices;
    }

    /** Goes on with a store that has unsaved edits, and otherwise starts a new one for these files. */
    static Store open(Path file, Path project, Fingerprint files) {
        try {
            StoreLock lock = StoreLock.take(file).orElseThrow(() -> alreadyOpen(project));
            try {
                List<Problem> notices = new ArrayList<>();
                if (!Files.exists(file) || !isWorthKeeping(file, project, files, notices)) {
                    create(file, project, files);
                }
                return new Store(file, lock, Database.write(file), notices);
            } catch (IOException | SQLException | RuntimeException failure) {
                lock.close();
                throw failure;
            }
        } catch (IOException | SQLException failure) {
            throw failure(file, failure);
        }
    }

    private static boolean isWorthKeeping(Path file, Path project, Fingerprint files, List<Problem> notices)
            throws IOException {
        try {
            Journal journal = inspect(file)
                    .orElseThrow(() -> new ProblemException(Problem.error(
                            "a newer version of Waterloop keeps edits of {0} in {1}; save or discard them with that"
                                    + " version, or move that file away",
                            project.getFileName(), file)));
            if (Tally.of(file).isAheadOf(journal)) {
                notices.add(
                        Problem.notice("the end of the store of unsaved edits was damaged; the last edits are lost"));
            }
            return journal.hasUnsavedEdits() && !journal.wasSavedAs(files);
        } catch (SQLException damage) {

            Path folder = Files.createDirectories(file.resolveSibling("damaged"));
            Path aside = Files.createTempFile(folder, "store-", Database.ENDING);
            Files.move(file, aside, StandardCopyOption.REPLACE_EXISTING);
            notices.add(Problem.notice(
                    "the store of unsaved edits was damaged and has been moved to {0}; the project is as last saved",
                    aside));
            return false;
        }
    }

    /** Reads a store without changing it. Empty for one from a newer version; throws for a damaged one. */
    static Optional<Journal> inspect(Path file) throws IOException, SQLException {
        try {
            return Database.read(
                    file,
                    reading -> JournalTables.version(reading) > JournalTables.VERSION
                            ? Optional.empty()
                            : Optional.of(JournalTables.read(reading)));
        } catch (IllegalArgumentException nonsense) {
            throw new SQLException(nonsense.getMessage(), nonsense);
        } catch (SQLException failure) {
            if (Database.isOfNewerH2(failure)) {
                return Optional.empty();
            }
            throw failure;
        }
    }

    /** Built under another name, so that a kill halfway never leaves what looks like a damaged store. */
    private static void create(Path file, Path project, Fingerprint files) throws IOException, SQLException {
        Path draft = file.resolveSibling("new-" + file.getFileName());
        delete(file);
        Files.deleteIfExists(draft);
        try (Connection writing = Database.write(draft)) {
            JournalTables.create(writing, project);
            JournalTables.append(writing, new Entry.Saved(files));
        }
        FilesInUse.move(draft, file);
    }

    static void delete(Path file) throws IOException {
        Files.deleteIfExists(Tally.of(file).file());
        Files.deleteIfExists(file);
    }

    List<Problem> notices() {
        return notices;
    }

    Journal read() {
        try {
            return JournalTables.read(connection);
        } catch (SQLException failure) {
            throw failure(file, failure);
        }
    }

    /** The entry is in the file when this returns. */
    void append(Entry entry) {
        try {
            JournalTables.append(connection, entry);
            Tally.of(file).note(JournalTables.lastNumber(connection));
        } catch (SQLException failure) {
            throw failure(file, failure);
        }
    }

    /** Forgets all, and starts again from these files with these steps done. */
    History restart(Fingerprint files, List<Step> steps) {
        List<Entry> entries = new ArrayList<>(List.of(new Entry.Saved(files)));
        steps.forEach(step -> entries.add(new Entry.Applied(step)));
        try {
            JournalTables.replace(connection, entries);
            Tally.of(file).note(JournalTables.lastNumber(connection));
        } catch (SQLException failure) {
            throw failure(file, failure);
        }
        return new History(List.copyOf(steps), steps.size(), List.of());
    }

    void close(boolean keep) {
        try (lock) {
            connection.close();
            if (!keep) {
                delete(file);
            }
        } catch (IOException | SQLException failure) {
            throw failure(file, failure);
        }
    }

    private static ProblemException alreadyOpen(Path project) {
        return new ProblemException(
                Problem.error("{0} is already open in another window; close it there first", project.getFileName()));
    }

    static ProblemException failure(Path place, Exception cause) {
        ProblemException failure =
                new ProblemException(Problem.error("edits cannot be kept in {0}: {1}", place, reason(cause)));
        failure.initCause(cause);
        return failure;
    }

    /** A text or a {@link Message}. */
    static Object reason(Exception failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return root instanceof AccessDeniedException
                ? Message.of("access is denied")
                : Objects.requireNonNullElse(root.getMessage(), root.toString());
    }
}
