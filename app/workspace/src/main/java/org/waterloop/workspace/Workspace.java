package org.waterloop.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.Formats;
import org.waterloop.formats.text.Project;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.edit.Edit;

/**
 * An open project. Edits go into a store in the user's folder at once, and into the project's files only on {@link
 * #saveInput}. Whatever is refused throws a {@link ProblemException}.
 *
 * <p>Any thread may use it. Changes wait for each other; questions never wait, not even for a save.
 */
public final class Workspace implements AutoCloseable {
    /** The files as they were last read. */
    private record Disk(Project project, Fingerprint files) {
        static Disk read(Path file) {
            Project project = Formats.read(file);
            return new Disk(project, Fingerprint.of(project.files()));
        }
    }

    private final Path file;
    private final Store store;
    private volatile Disk disk;
    private volatile Model model;
    private volatile History history = History.EMPTY;

    /** The journal that was found with unsaved edits, until the user has chosen what to do with them. */
    private volatile @Nullable Journal found;

    private boolean closed;

    private Workspace(Path file, Disk disk, Store store) {
        this.file = file;
        this.disk = disk;
        this.store = store;
        this.model = disk.project().model();
        Journal journal = store.read();
        this.found = journal.hasUnsavedEdits() ? journal : null;
    }

    /** Mistakes in the files do not stop it. Refuses a project that is already open, or whose store is too new. */
    public static Workspace open(Path file, UserHome home) {
        Path absolute = file.toAbsolutePath();
        Disk disk = Disk.read(absolute);
        Store store = Store.open(home.storeOf(absolute), absolute, disk.files());
        try {
            return new Workspace(absolute, disk, store);
        } catch (RuntimeException failure) {
            store.close(true);
            throw failure;
        }
    }

    /** Writes an empty project, in the format that the ending names, and opens it. Never replaces a project. */
    public static Workspace create(Path file, UserHome home) {
        requireFree(file);
        Project empty = Formats.create(file.toAbsolutePath());
        SafeFiles.replaceAll(empty.changes(empty.model()));
        return open(file, home);
    }

    /** Other projects may share the members of the one that is there. */
    private static void requireFree(Path file) {
        if (Files.exists(file)) {
            throw new ProblemException(
                    Problem.error("{0} exists already, and is left as it is; choose another name", file.getFileName()));
        }
    }

    public Path file() {
        return file;
    }

    public Model model() {
        return model;
    }

    /** What was wrong with the store, and with the files when they were last read or saved. */
    public List<Problem> problems() {
        return Stream.concat(store.notices().stream(), disk.project().problems().stream())
                .toList();
    }

    /** The edit is in the store when this returns. One that is refused, or that changes nothing, is no step. */
    public synchronized Model apply(String stepName, Edit edit) {
        requireOpen();
        if (found != null) {
            throw new ProblemException(Problem.error("first recover or discard the unsaved edits from last time"));
        }
        Model changed = edit.applyTo(model);
        if (!changed.equals(model)) {
            commit(new Entry.Applied(new Step(stepName, edit, edit.inverseIn(model))), changed);
        }
        return model;
    }

    /** Does nothing when there is nothing to undo. */
    public synchronized Model undo() {
        requireOpen();
        history.toUndo()
                .ifPresent(step -> commit(new Entry.Undone(), step.inverse().applyTo(model)));
        return model;
    }

    /** Does nothing when there is nothing to redo. */
    public synchronized Model redo() {
        requireOpen();
        history.toRedo()
                .ifPresent(step -> commit(new Entry.Redone(), step.edit().applyTo(model)));
        return model;
    }

    private void commit(Entry entry, Model changed) {
        store.append(entry);
        history = entry.after(history);
        model = changed;
    }

    public Optional<String> undoName() {
        return history.toUndo().map(Step::name);
    }

    public Optional<String> redoName() {
        return history.toRedo().map(Step::name);
    }

    /** The number of steps between the files and the model; a saved step that was undone counts too. */
    public int unsavedEdits() {
        return history.unsaved().size();
    }

    /** The unsaved edits from last time. New edits are refused until these are recovered or discarded. */
    public Optional<Recovery> recovery() {
        return Optional.ofNullable(found)
                .map(journal -> new Recovery(
                        journal.history().unsaved().stream().map(Step::name).toList(),
                        journal.lastEdit(),
                        !journal.files().equals(disk.files())));
    }

    /** Takes the unsaved edits from last time, and gives a warning for each that no longer fits the files. */
    public synchronized List<Problem> recover() {
        requireOpen();
        Journal journal = found;
        if (journal == null) {
            return List.of();
        }
        Replay replay = Replay.of(journal.history().unsaved(), model);
        // On other files, the older inverses would put back more than their steps took away.
        boolean intact =
                journal.files().equals(disk.files()) && replay.misfits().isEmpty();
        history = intact ? journal.history() : store.restart(disk.files(), replay.fitted());
        model = replay.model();
        found = null;
        return replay.misfits();
    }

    public synchronized void discardRecovery() {
        requireOpen();
        if (found != null) {
            history = store.restart(disk.files(), List.of());
            found = null;
        }
    }

    /** Writes the files that differ. The model and its history stay. Refused if another program changed the files. */
    public synchronized void saveInput() {
        requireOpen();
        if (unsavedEdits() == 0) {
            return;
        }
        Project project = disk.project();
        if (!Fingerprint.of(project.files()).equals(disk.files())) {
            throw new ProblemException(Problem.error(
                    "nothing was saved, because another program has changed the files of {0}; your edits are kept:"
                            + " open the project again to apply them to the new files",
                    file.getFileName()));
        }
        Map<Path, byte[]> changes = project.changes(model);
        store.append(new Entry.Saving(Fingerprint.of(project.files(), changes)));
        SafeFiles.replaceAll(changes);
        disk = Disk.read(file);
        commit(new Entry.Saved(disk.files()), model);
    }

    /** Goes back to what the files say now, and forgets the history. Edits that wait for recovery go too. */
    public synchronized Model discardEdits() {
        requireOpen();
        Disk present = Disk.read(file);
        history = store.restart(present.files(), List.of());
        disk = present;
        model = present.project().model();
        found = null;
        return model;
    }

    /** Unsaved edits stay in the store for the next time; without any, the store is removed. */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            store.close(found != null || unsavedEdits() > 0);
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException(file + " is closed");
        }
    }
}
