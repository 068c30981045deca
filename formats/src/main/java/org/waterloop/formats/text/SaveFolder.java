package org.waterloop.formats.text;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The hidden folder in which a save is prepared, held by one thread of one process at a time. The system takes it back
 * from a process that dies. Links in its place, or in it, are never followed.
 */
final class SaveFolder implements Closeable {
    static final String NAME = ".waterloop-saving";

    private static final String LOCK = "lock";
    private static final String JOURNAL = "journal";

    /** File locks belong to a process, and do not keep its threads apart. */
    private static final ReentrantLock THREADS = new ReentrantLock();

    private final Path path;
    private final FileChannel lock;

    private SaveFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static boolean isIn(Path folder) {
        return Files.isDirectory(folder.resolve(NAME), LinkOption.NOFOLLOW_LINKS);
    }

    static boolean hasJournalIn(Path folder) {
        return Files.isRegularFile(folder.resolve(NAME).resolve(JOURNAL), LinkOption.NOFOLLOW_LINKS);
    }

    /** Waits for a save that is going on. */
    static SaveFolder take(Path folder) throws IOException {
        THREADS.lock();
        SaveFolder taken = null;
        try {
            while (taken == null) {
                taken = tryTake(folder);
            }
            return taken;
        } finally {
            if (taken == null) {
                THREADS.unlock();
            }
        }
    }

    /** Null if the one who had it removed it meanwhile. */
    private static @Nullable SaveFolder tryTake(Path folder) throws IOException {
        Path path = folder.resolve(NAME);
        if (!isIn(folder)) {
            Files.createDirectory(path);
        }
        Path file = path.resolve(LOCK);
        FileChannel channel = null;
        try {
            channel = FileChannel.open(
                    file,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    LinkOption.NOFOLLOW_LINKS);
            Object identity = identityOf(file);
            channel.lock();
            if (!Objects.equals(identity, identityOf(file))) {
                return null;
            }
            SaveFolder taken = new SaveFolder(path, channel);
            channel = null;
            return taken;
        } catch (NoSuchFileException removed) {
            return null;
        } finally {
            if (channel != null) {
                channel.close();
            }
        }
    }

    private static @Nullable Object identityOf(Path file) throws IOException {
        return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
    }

    Path journal() {
        return path.resolve(JOURNAL);
    }

    Path newContent(int index) {
        return path.resolve(index + ".new");
    }

    Path oldContent(int index) {
        return path.resolve(index + ".old");
    }

    Path beside(String name) {
        return path.resolveSibling(name);
    }

    /** Makes the names in both folders last through a power cut. Windows cannot be asked to, hence false. */
    boolean flush() {
        try (FileChannel own = FileChannel.open(path);
                FileChannel parent = FileChannel.open(beside(""))) {
            own.force(true);
            parent.force(true);
            return true;
        } catch (IOException unsupported) {
            return false;
        }
    }

    /** The journal goes first, since it gives the absence of the other files a meaning. */
    void clear() throws IOException {
        Files.deleteIfExists(journal());
        try (DirectoryStream<Path> files = Files.newDirectoryStream(path, "*.{new,old,tmp}")) {
            for (Path file : files) {
                Files.delete(file);
            }
        }
    }

    /** The folder stays if a journal in it is still to be dealt with. */
    @Override
    public void close() throws IOException {
        try (lock) {
            if (!Files.exists(journal())) {
                clear();
                Files.delete(path.resolve(LOCK));
            }
        } finally {
            path.toFile().delete();
            THREADS.unlock();
        }
    }
}
