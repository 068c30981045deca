package org.waterloop.formats.text;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Windows does not move or replace a file that a program has open. Other systems do. */
public final class FilesInUse {
    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final int ATTEMPTS = 20;
    private static final Duration PAUSE = Duration.ofMillis(50);

    private FilesInUse() {}

    /** Moves in one step, over what is there. Waits a second for a virus scanner or an indexer, which open each new file. */
    public static void move(Path from, Path to) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (FileSystemException failure) {
                boolean denied = failure instanceof AccessDeniedException;
                if (!WINDOWS || !(denied || isOfNoKnownKind(failure))) {
                    throw failure;
                }
                if (attempt == ATTEMPTS) {
                    throw denied && Files.isRegularFile(to) && Files.isWritable(to) ? inUse(to) : failure;
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    /** Fails if a program keeps others from writing the file, as a spreadsheet does. The file stays as it is. */
    public static void requireFree(Path file) throws IOException {
        if (WINDOWS && Files.isRegularFile(file)) {
            try {
                FileChannel.open(file, StandardOpenOption.WRITE).close();
            } catch (FileSystemException failure) {
                throw isOfNoKnownKind(failure) ? inUse(file) : failure;
            }
        }
    }

    /** Java has no class for a sharing violation, and its text is in the system's language. */
    private static boolean isOfNoKnownKind(FileSystemException failure) {
        return failure.getClass().equals(FileSystemException.class);
    }

    private static FileSystemException inUse(Path file) {
        return new FileSystemException(file.toString(), null, "another program has it open");
    }
}
