package org.waterloop.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.Copy;
import org.waterloop.formats.Formats;
import org.waterloop.formats.background.BackgroundFiles;
import org.waterloop.formats.project.Project;
import org.waterloop.formats.text.WholeSave;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.edit.Edit;
import org.waterloop.model.scenario.Variant;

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
            return new Disk(project, Fingerprint.of(project.contents()));
        }
    }

    private final Path file;
    private final Store store;
    private final KeptData kept;
    private volatile Disk disk;
    private volatile Model model;
    private volatile History history = History.EMPTY;

    /** The journal that was found with unsaved edits, until the user has chosen what to do with them. */
    private volatile @Nullable Journal found;

    private boolean closed;

    private Workspace(Path file, Disk disk, Store store, KeptData kept) {
        this.kept = kept;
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
            KeptData kept = home.keptFor(absolute);
            kept.follow(disk.project());
            return new Workspace(absolute, disk, store, kept);
        } catch (RuntimeException failure) {
            store.close(true);
            throw failure;
        }
    }

    /** Writes an empty project, in the format that the ending names, and opens it. Never replaces a project. */
    public static Workspace create(Path file, UserHome home) {
        // Other projects may share the members of the one that is there.
        if (Files.exists(file)) {
            throw new ProblemException(
                    Problem.error("{0} exists already, and is left as it is; choose another name", file.getFileName()));
        }
        Project empty = Formats.create(file.toAbsolutePath());
        WholeSave.withoutBackup(empty.file(), empty.changes(empty.model()));
        return open(file, home);
    }

    /**
     * Writes a copy and opens it. What it replaces is kept as its backup. Refuses to write over a project that is open
     * or has unsaved edits.
     */
    public static Workspace write(Copy copy, UserHome home) {
        if (Files.exists(copy.file())) {
            try (Workspace there = open(copy.file(), home)) {
                if (there.recovery().isPresent()) {
                    throw new ProblemException(Problem.error(
                            "{0} has unsaved edits; open it to save or discard them",
                            copy.file().getFileName()));
                }
            }
        }
        BackgroundFiles.copy(copy.backgrounds());
        if (copy.replaced().isEmpty()) {
            WholeSave.withoutBackup(copy.file(), copy.contents());
        } else {
            WholeSave.withBackup(copy.file(), copy.contents());
        }
        return open(copy.file(), home);
    }

    public Path file() {
        return file;
    }

    public Model model() {
        return model;
    }

    /** Finds what is wrong with the store and with a scenario, or for null the base, as it is now, when asked and on any thread: it may take seconds. */
    public Supplier<List<Problem>> check(@Nullable String scenario) {
        Function<Variant, List<Problem>> checker = checker();
        Model edited = history.unsaved().isEmpty() ? disk.project().model() : model;
        return () -> Stream.concat(store.notices().stream(), checker.apply(Variant.orBase(edited, scenario)).stream())
                .toList();
    }

    /** The check of any scenario against the files as they are now. */
    public Function<Variant, List<Problem>> checker() {
        return disk.project()::problemsWith;
    }

    /** The files that were read, the .PRO, .inp or .tdh first. */
    public List<Path> files() {
        return disk.project().files();
    }

    /** The files that another program has changed, removed or added since. Reads them all. */
    public List<Path> changedOnDisk() {
        return disk.project().changedOnDisk();
    }

    /** The present model as a project of another name, with members of its own. Nothing is written yet. */
    public Copy copyAs(Path target) {
        return Copy.of(disk.project(), model, target.toAbsolutePath(), Copy.Members.FOLLOW_PROJECT);
    }

    /** A model that is made from this project, in new files for another program. Nothing is written yet. */
    public Copy export(Model exported, Path target, Copy.Companionship companionship) {
        return Copy.export(disk.project(), exported, target.toAbsolutePath(), companionship);
    }

    /** The edit is in the store when this returns. One that is refused, or that changes nothing, is no step. */
    public synchronized Model apply(String stepName, Edit edit) {
        requireOpen();
        requireNoRecovery();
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

    /** The names in a model that this project's files could not hold. */
    public List<Problem> refusals(Model edited) {
        return disk.project().refusals(edited);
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

    /**
     * Writes the files that differ, all or none, and keeps the previous ones as a backup. The model and its history
     * stay. Refused if another program changed the files.
     */
    public synchronized void saveInput() {
        requireOpen();
        if (unsavedEdits() == 0) {
            return;
        }
        Map<Path, byte[]> contents = contentsOf(disk.project());
        // Asked last, since working out the changes takes time.
        if (!changedOnDisk().isEmpty()) {
            throw new ProblemException(Problem.error(
                    "nothing was saved, because another program has changed the files of {0}; your edits are kept",
                    file.getFileName()));
        }
        write(contents);
    }

    /** Saves over whatever another program did to the files. Its version becomes the backup. */
    public synchronized void overwriteInput() {
        requireOpen();
        write(contentsOf(Formats.read(file, disk.project().contents())));
    }

    private Map<Path, byte[]> contentsOf(Project project) {
        Map<Path, byte[]> contents = new LinkedHashMap<>(project.contents());
        contents.putAll(project.changes(model));
        return contents;
    }

    private void write(Map<Path, byte[]> contents) {
        requireNoRecovery();
        store.append(new Entry.Saving(Fingerprint.of(contents)));
        WholeSave.withBackup(file, contents);
        disk = Disk.read(file);
        commit(new Entry.Saved(disk.files()), model);
        kept.note(disk.project());
    }

    /**
     * Reads the files again and does the unsaved edits on them, with a warning for each that no longer fits. If the
     * files have changed, the older history goes.
     */
    public synchronized List<Problem> reload() {
        requireOpen();
        requireNoRecovery();
        Disk present = Disk.read(file);
        if (present.project().files().isEmpty()) {
            throw new ProblemException(present.project().problems());
        }
        if (present.files().equals(disk.files())) {
            disk = present;
            return List.of();
        }
        Replay replay = Replay.of(history.unsaved(), present.project().model());
        history = store.restart(present.files(), replay.fitted());
        disk = present;
        model = replay.model();
        return replay.misfits();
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
            kept.note(disk.project());
            store.close(found != null || unsavedEdits() > 0);
        }
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException(file + " is closed");
        }
    }

    private void requireNoRecovery() {
        if (found != null) {
            throw new ProblemException(Problem.error("first recover or discard the unsaved edits from last time"));
        }
    }
}
