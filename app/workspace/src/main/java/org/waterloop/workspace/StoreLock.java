package org.waterloop.workspace;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** The sole right to a store, among all processes. The system takes it back from a process that dies. */
final class StoreLock implements Closeable {
    /** On POSIX systems, closing any channel to a file drops the process's lock, so a held file is never tried. */
    private static final Set<Path> HELD = new HashSet<>();

    private final Path file;
    private final FileChannel channel;

    private StoreLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Empty when someone else has it. The store's folder must be given by its real path. */
    static Optional<StoreLock> take(Path store) throws IOException {
        Path file = store.resolveSibling(store.getFileName() + ".lock");
        synchronized (HELD) {
            if (HELD.contains(file)) {
                return Optional.empty();
            }
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                if (channel.tryLock() == null) {
                    return Optional.empty();
                }
                HELD.add(file);
                return Optional.of(new StoreLock(file, channel));
            } finally {
                if (!HELD.contains(file)) {
                    channel.close();
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (HELD) {
            HELD.remove(file);
            try (channel) {
                Files.deleteIfExists(file);
            }
        }
    }
}
