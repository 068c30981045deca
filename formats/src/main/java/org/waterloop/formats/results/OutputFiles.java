package org.waterloop.formats.results;

import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.waterloop.formats.text.FilesInUse;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** Writes the files that were asked for. Each appears whole or not at all, and never over an input. */
public final class OutputFiles {
    /** Fills a binary file. */
    @FunctionalInterface
    public interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Fills a text file. */
    @FunctionalInterface
    public interface Text {
        void writeTo(Writer out) throws IOException;
    }

    /** Fills a file in any order, and gives what it found on the way. */
    @FunctionalInterface
    public interface Parts<T> {
        T writeTo(FileChannel file) throws IOException;
    }

    private final List<Path> inputs;
    private final Set<Path> claimed = new HashSet<>();

    /** {@link #claim} refuses each of the inputs, under whatever name it is given. */
    public OutputFiles(List<Path> inputs) {
        this.inputs = inputs;
    }

    /** Refuses a place that cannot be written, before time is spent on calculating. */
    public void claim(Path file) {
        try {
            if (isNullOfWindows(file)) {
                return;
            }
            for (Path input : inputs) {
                if (Files.exists(file) && Files.isSameFile(input, file)) {
                    throw refusal(file, "it is part of the model");
                }
            }
            if (Files.isDirectory(file)) {
                throw refusal(file, "it is a folder");
            }
            if (!isDevice(file) && !claimed.add(file.toAbsolutePath().normalize())) {
                throw refusal(file, "it is named twice");
            }
            Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            if (!isDevice(file) && Files.exists(file) && !Files.isWritable(file)) {
                throw refusal(file, "it is read-only");
            }
            if (!Files.exists(file) && !Files.isWritable(folder)) {
                throw refusal(file, "permission denied");
            }
            FilesInUse.requireFree(file);
        } catch (IOException failure) {
            throw refusal(file, failure);
        }
    }

    /** Whether it is there and is no ordinary file, so that it cannot be replaced as a whole. */
    public static boolean isDevice(Path file) {
        return isNullOfWindows(file) || (Files.exists(file) && !Files.isRegularFile(file));
    }

    /** The null device of Windows has no attributes by which to know it. */
    private static boolean isNullOfWindows(Path file) {
        return File.separatorChar == '\\' && file.toString().equalsIgnoreCase("NUL");
    }

    /** In UTF-8. Throws a {@link ProblemException} that names the file and the cause, as do the other ways to write. */
    public void text(Path file, Text content) {
        bytes(file, stream -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
            content.writeTo(writer);
            writer.flush();
        });
    }

    /** A device, such as the null device that scripts name for a report they do not want, is written in place. */
    public void bytes(Path file, Bytes content) {
        if (!isDevice(file)) {
            parts(file, channel -> {
                content.writeTo(Channels.newOutputStream(channel));
                return file;
            });
            return;
        }
        try (OutputStream stream =
                isNullOfWindows(file) ? OutputStream.nullOutputStream() : Files.newOutputStream(file)) {
            content.writeTo(stream);
        } catch (IOException failure) {
            throw refusal(file, failure);
        }
    }

    /** Not for a device. */
    public <T> T parts(Path file, Parts<T> content) {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file;
            Path draft = target.resolveSibling(
                    target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
            if (draft.getFileSystem().equals(FileSystems.getDefault())) {
                // A program that is left does not wait for this thread to clear up.
                draft.toFile().deleteOnExit();
            }
            try {
                T found;
                // What lies under that name may be a link, which must not be followed.
                Files.deleteIfExists(draft);
                try (FileChannel channel =
                        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    found = content.writeTo(channel);
                }
                FilesInUse.move(draft, target);
                return found;
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw refusal(file, failure);
        }
    }

    private static ProblemException refusal(Path file, IOException failure) {
        if (failure instanceof FileSystemException named) {
            String unexplained = failure instanceof AccessDeniedException
                    ? "permission denied"
                    : "its folder cannot be made or found";
            return refusal(file, Objects.requireNonNullElse(named.getReason(), unexplained));
        }
        return refusal(file, SafeFiles.cause(failure));
    }

    private static ProblemException refusal(Path file, String reason) {
        return new ProblemException(
                Problem.error("cannot be written: {0}", reason).at(new Problem.Place(file.toString(), 0)));
    }
}
