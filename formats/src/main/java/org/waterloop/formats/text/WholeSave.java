package org.waterloop.formats.text;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.waterloop.formats.text.SaveJournal.Fate;
import org.waterloop.formats.text.SaveJournal.Item;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * Saves the files of a project all or not at all, also when the process is killed. All content is first put in a hidden
 * folder beside them, then a journal; after that only moves are needed, which take no room on the disk. A save of which
 * every file has been moved is finished, and any other is rolled back.
 */
public final class WholeSave {
    private final SaveFolder folder;
    private final SaveJournal journal;

    private WholeSave(SaveFolder folder, SaveJournal journal) {
        this.folder = folder;
        this.journal = journal;
    }

    /** The folder that holds a project as it was before its last save. */
    public static Path backupOf(Path project) {
        return project.resolveSibling(Disk.nameOf(project) + ".backup");
    }

    /**
     * Gives files in the project's folder this content. Those that have it already are not written, but go into the
     * backup with the others. Throws a {@link ProblemException} that names the file and the cause.
     */
    public static void withBackup(Path project, Map<Path, byte[]> contents) {
        save(project, contents, Disk.nameOf(backupOf(project)));
    }

    public static void withoutBackup(Path project, Map<Path, byte[]> contents) {
        save(project, contents, "");
    }

    private static void save(Path project, Map<Path, byte[]> contents, String backup) {
        Path current = project;
        try (SaveFolder folder = SaveFolder.take(folderOf(project))) {
            settle(folder);
            List<Item> items = new ArrayList<>();
            for (Path file : linkLast(contents)) {
                current = file;
                OwnFolder.requireWithin(project, file);
                items.add(prepare(folder, items.size(), file, Objects.requireNonNull(contents.get(file))));
            }
            if (items.stream().allMatch(item -> item.fate() == Fate.KEEP)) {
                return;
            }
            if (!backup.isEmpty()) {
                current = folder.beside(backup);
                requireBackupFolder(current);
            }
            current = project;
            SaveJournal journal = new SaveJournal(backup, items);
            SafeFiles.replaceAll(Map.of(folder.journal(), journal.bytes()));
            folder.flush();
            new WholeSave(folder, journal).carryOut();
        } catch (IOException failure) {
            throw unwritable(current, failure);
        }
    }

    /** A linked file lies outside the journal's reach and is never rolled back, so writing it must complete the save. */
    private static List<Path> linkLast(Map<Path, byte[]> contents) {
        List<Path> links = contents.keySet().stream()
                .filter(file -> Files.isSymbolicLink(file)
                        && !SafeFiles.holds(file, Objects.requireNonNull(contents.get(file))))
                .toList();
        if (links.size() > 1) {
            throw new ProblemException(Problem.error(
                    "{0} and {1} are links to other files, and cannot be saved as one; use Save As",
                    Disk.nameOf(links.get(0)), Disk.nameOf(links.get(1))));
        }
        return contents.keySet().stream()
                .sorted(Comparator.comparing(links::contains))
                .toList();
    }

    private static Item prepare(SaveFolder folder, int index, Path file, byte[] content) throws IOException {
        Fate fate = SafeFiles.holds(file, content) ? Fate.KEEP : Files.exists(file) ? Fate.REPLACE : Fate.CREATE;
        if (fate != Fate.KEEP) {
            SafeFiles.requireWritable(file);
            SafeFiles.write(folder.newContent(index), content, file);
        }
        if (fate != Fate.CREATE) {
            SafeFiles.write(folder.oldContent(index), Files.readAllBytes(file), file);
        }
        return new Item(fate, Digests.sha256(content), SaveJournal.plain(Disk.nameOf(file)));
    }

    private static void requireBackupFolder(Path backup) throws IOException {
        if (Files.exists(backup, LinkOption.NOFOLLOW_LINKS)
                && !(Files.isDirectory(backup, LinkOption.NOFOLLOW_LINKS) && Files.isWritable(backup))) {
            throw new FileSystemException(backup.toString(), null, "the backup needs a writable folder of this name");
        }
    }

    private void carryOut() throws IOException {
        for (int index = 0; index < journal.items().size(); index++) {
            try {
                putInPlace(index);
            } catch (IOException | ProblemException failure) {
                rollBack();
                throw failure instanceof IOException cause
                        ? unwritable(target(index), cause)
                        : (ProblemException) failure;
            }
        }
        finish();
    }

    private void putInPlace(int index) throws IOException {
        if (journal.items().get(index).fate() == Fate.KEEP) {
            return;
        }
        if (Files.isSymbolicLink(target(index))) {
            SafeFiles.replaceAll(Map.of(target(index), Files.readAllBytes(folder.newContent(index))));
        } else {
            FilesInUse.move(folder.newContent(index), target(index));
        }
    }

    /**
     * Finishes or rolls back a save that was cut off in the folder of this file, and tells what it did. Throws a {@link
     * ProblemException} if it cannot, since the files may then not belong together.
     */
    public static List<Problem> recover(Path project) {
        Path place = folderOf(project);
        if (!SaveFolder.isIn(place)) {
            return List.of();
        }
        try (SaveFolder folder = SaveFolder.take(place)) {
            return settle(folder).stream()
                    .map(notice -> notice.at(SafeFiles.placeOf(project)))
                    .toList();
        } catch (IOException failure) {
            if (!SaveFolder.hasJournalIn(place)) {
                return List.of();
            }
            throw new ProblemException(Problem.error(
                            "a save in this folder was cut off and cannot be put right: {0}. The files as they were before it are in {1}; remove that folder to open the project as it is",
                            SafeFiles.cause(failure), SaveFolder.NAME)
                    .at(SafeFiles.placeOf(project)));
        }
    }

    private static List<Problem> settle(SaveFolder folder) throws IOException {
        if (!Files.isRegularFile(folder.journal(), LinkOption.NOFOLLOW_LINKS)) {
            folder.clear();
            return List.of();
        }
        WholeSave save = new WholeSave(folder, SaveJournal.read(folder.journal()));
        if (IntStream.range(0, save.journal.items().size()).allMatch(save::isInPlace)) {
            save.finish();
            return List.of();
        }
        List<Problem> told = new ArrayList<>();
        told.add(Problem.notice("a save in this folder was cut off; its files are back as they were before it"));
        for (String name : save.rollBack()) {
            told.add(Problem.warning("{0} was changed after the save was cut off, and is left as it is", name));
        }
        return told;
    }

    private boolean isInPlace(int index) {
        return !Files.exists(folder.newContent(index), LinkOption.NOFOLLOW_LINKS)
                || (Files.isSymbolicLink(target(index)) && hasNewContent(index));
    }

    private boolean hasNewContent(int index) {
        try {
            return Digests.sha256(Disk.load(target(index)))
                    .equals(journal.items().get(index).digest());
        } catch (ProblemException unreadable) {
            return false;
        }
    }

    private void finish() throws IOException {
        folder.flush();
        for (int index = 0; index < journal.items().size(); index++) {
            backUp(index);
        }
        folder.clear();
    }

    /** The files are right by now, so a backup that fails, for want of room say, must not fail the save: it gives false. */
    private boolean backUp(int index) {
        Item item = journal.items().get(index);
        Path backup = folder.beside(journal.backup());
        if (journal.backup().isEmpty()) {
            return false;
        }
        try {
            if (!Files.isDirectory(backup, LinkOption.NOFOLLOW_LINKS)) {
                Files.createDirectory(backup);
            }
            if (item.fate() == Fate.CREATE) {
                Files.deleteIfExists(backup.resolve(item.name()));
            } else if (hasOldContent(index)) {
                FilesInUse.move(folder.oldContent(index), backup.resolve(item.name()));
            }
            return true;
        } catch (IOException noBackup) {
            return false;
        }
    }

    /** May be cut off and run again. Gives the files that someone has changed since, which it leaves. */
    private List<String> rollBack() throws IOException {
        List<String> left = new ArrayList<>();
        for (int index = 0; index < journal.items().size(); index++) {
            Item item = journal.items().get(index);
            if (item.fate() == Fate.KEEP || !isInPlace(index) || Files.isSymbolicLink(target(index))) {
                continue;
            }
            if (item.fate() == Fate.CREATE && hasNewContent(index)) {
                Files.delete(target(index));
            } else if (hasOldContent(index) && hasNewContent(index)) {
                FilesInUse.move(folder.oldContent(index), target(index));
            } else if (hasOldContent(index)) {
                backUp(index);
                left.add(item.name());
            }
        }
        folder.flush();
        folder.clear();
        return left;
    }

    private boolean hasOldContent(int index) {
        return Files.isRegularFile(folder.oldContent(index), LinkOption.NOFOLLOW_LINKS);
    }

    private Path target(int index) {
        return folder.beside(journal.items().get(index).name());
    }

    private static Path folderOf(Path project) {
        return project.toAbsolutePath().resolveSibling("");
    }

    private static ProblemException unwritable(Path file, IOException failure) {
        return new ProblemException(Problem.error("cannot be written: {0}", SafeFiles.cause(failure))
                .at(SafeFiles.placeOf(file)));
    }
}
