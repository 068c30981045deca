package org.waterloop.formats.erd;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.FilesInUse;
import org.waterloop.model.Message;
import org.waterloop.model.ProblemException;

/**
 * The hidden folder in which a database is written, beside its place. To replace a database, its main file is moved aside
 * first and the new one is moved in last, so a mixture of the two never opens. Until then the old one can be put back.
 */
final class Staging implements Closeable {
    private static final String OLD = "old-";
    private static final String NEW = "new";
    private static final String LOCK = "lock";

    /** Closing a second channel on the lock's file would release the lock, so within this Java there is never a second. */
    private static final Set<Path> TAKEN = ConcurrentHashMap.newKeySet();

    private final Path header;
    private final Path folder;
    private final FileChannel lock;

    private Staging(Path header, Path folder, FileChannel lock) {
        this.header = header;
        this.folder = folder;
        this.lock = lock;
    }

    private static Path folderOf(Path header) {
        return header.resolveSibling("." + Disk.nameOf(header) + ".writing");
    }

    /** Also clears up after a writer that was cut off. */
    static Staging take(Path name) throws IOException {
        Path header = name.toAbsolutePath().resolveSibling("").toRealPath().resolve(Disk.nameOf(name));
        Path folder = folderOf(header);
        if (!TAKEN.add(folder)) {
            throw busy(header);
        }
        FileChannel lock = null;
        try {
            if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                Files.createDirectory(folder);
            }
            lock = FileChannel.open(
                    Disk.requireOrdinary(folder.resolve(LOCK)),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE,
                    LinkOption.NOFOLLOW_LINKS);
            if (lock.tryLock() == null) {
                throw busy(header);
            }
            Staging staging = new Staging(header, folder, lock);
            staging.clear();
            Files.createDirectory(folder.resolve(NEW));
            return staging;
        } catch (IOException | ProblemException failure) {
            IOUtils.closeQuietly(lock);
            TAKEN.remove(folder);
            throw failure;
        }
    }

    private static ProblemException busy(Path header) {
        return ErdError.TEMPORARY_FILE.at(header, Message.of("another run is writing this database"));
    }

    /** Puts back a database whose replacement was cut off halfway. */
    static void recover(Path header) {
        if (!Files.exists(header) && Files.exists(folderOf(header).resolve(OLD + Disk.nameOf(header)))) {
            try {
                take(header).close();
            } catch (IOException failure) {
                throw ErdError.TEMPORARY_FILE.at(folderOf(header), failure);
            }
        }
    }

    Path file(String name) {
        return folder.resolve(NEW).resolve(name);
    }

    /** Fails early on what would stop the replacement, or should. */
    void requireReplaceable() throws IOException {
        for (String name : namesIn(header.resolveSibling(""), "")) {
            Path old = header.resolveSibling(name);
            if (Files.exists(old) && !(Files.isRegularFile(old) && Files.isWritable(old))) {
                throw ErdError.TEMPORARY_FILE.at(old, Message.of("it is read-only, or not an ordinary file"));
            }
        }
    }

    void commit() throws IOException {
        requireReplaceable();
        List<String> old = new ArrayList<>(namesIn(header.resolveSibling(""), ""));
        Collections.reverse(old);
        for (String name : old) {
            FilesInUse.move(header.resolveSibling(name), folder.resolve(OLD + name));
        }
        for (String name : namesIn(folder.resolve(NEW), "")) {
            FilesInUse.move(file(name), header.resolveSibling(name));
        }
    }

    /** The files of this database that lie in a folder under a prefix, with the main file last. */
    private List<String> namesIn(Path place, String prefix) throws IOException {
        String main = Disk.nameOf(header);
        Pattern others = Pattern.compile(Pattern.quote(Part.baseOf(header)) + "(\\.index|-\\d+\\.(hyd|qual))\\.erd");
        try (Stream<Path> files = Files.list(place)) {
            return files.map(Disk::nameOf)
                    .filter(name -> name.startsWith(prefix))
                    .map(name -> name.substring(prefix.length()))
                    .filter(name -> name.equals(main) || others.matcher(name).matches())
                    .sorted(Comparator.comparing(main::equals))
                    .toList();
        }
    }

    private void clear() throws IOException {
        boolean cutOff = !Files.exists(header, LinkOption.NOFOLLOW_LINKS);
        List<String> old = new ArrayList<>(namesIn(folder, OLD));
        if (!cutOff) {
            // The old main file goes first, so that what is left of its database is never put back.
            Collections.reverse(old);
        }
        for (String name : old) {
            if (cutOff && old.contains(Disk.nameOf(header))) {
                FilesInUse.move(folder.resolve(OLD + name), header.resolveSibling(name));
            } else {
                Files.delete(folder.resolve(OLD + name));
            }
        }
        if (Files.isDirectory(folder.resolve(NEW), LinkOption.NOFOLLOW_LINKS)) {
            for (String name : namesIn(folder.resolve(NEW), "")) {
                Files.delete(file(name));
            }
        }
        Files.deleteIfExists(folder.resolve(NEW));
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            clear();
            Files.delete(folder.resolve(LOCK));
        } finally {
            TAKEN.remove(folder);
        }
        // Fails, rightly, if another writer has come in meanwhile.
        folder.toFile().delete();
    }
}
