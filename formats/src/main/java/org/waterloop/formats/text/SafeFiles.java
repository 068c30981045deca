package org.waterloop.formats.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** Writes so that a full disk or a crash never leaves half a file. For the files of a project there is {@link WholeSave}. */
public final class SafeFiles {
    private SafeFiles() {}

    /**
     * Writes every file beside its target first, and only then moves them into place. If a move fails, the files
     * that were already replaced get their old content back.
     *
     * @throws ProblemException naming the file and the cause
     */
    public static void replaceAll(Map<Path, byte[]> contents) {
        Map<Path, Path> staged = new LinkedHashMap<>();
        Map<Path, Optional<byte[]>> replaced = new LinkedHashMap<>();
        Path current = Path.of("");
        try {
            for (Map.Entry<Path, byte[]> content : contents.entrySet()) {
                current = content.getKey();
                Path target = Files.exists(current) ? current.toRealPath() : current.toAbsolutePath();
                staged.put(target, stage(target, content.getValue()));
            }
            for (Map.Entry<Path, Path> move : staged.entrySet()) {
                current = move.getKey();
                boolean last = replaced.size() == staged.size() - 1;
                Optional<byte[]> before =
                        !last && Files.exists(current) ? Optional.of(Files.readAllBytes(current)) : Optional.empty();
                FilesInUse.move(move.getValue(), current);
                replaced.put(current, before);
            }
        } catch (IOException failure) {
            List<Problem> problems = new ArrayList<>();
            problems.add(Problem.error("cannot be written: {0}", cause(failure)).at(placeOf(current)));
            replaced.forEach((file, before) -> restore(file, before, problems));
            staged.values().forEach(temporary -> temporary.toFile().delete());
            throw new ProblemException(problems);
        }
    }

    private static Path stage(Path target, byte[] content) throws IOException {
        Path temporary = target.resolveSibling(".waterloop-" + Long.toHexString(System.nanoTime()) + ".tmp");
        requireWritable(target);
        write(temporary, content, target);
        return temporary;
    }

    /** A move would replace even a read-only file. */
    static void requireWritable(Path target) throws IOException {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new FileSystemException(target.toString(), null, "it is not an ordinary file");
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new FileSystemException(target.toString(), null, "it is read-only");
        }
    }

    /** Makes a new file with the permissions of the one that it is to replace, and waits until it is on the disk. */
    static void write(Path file, byte[] content, Path target) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try (channel) {
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(target));
            }
            ByteBuffer buffer = ByteBuffer.wrap(content);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            channel.force(true);
        } catch (IOException failure) {
            Files.deleteIfExists(file);
            throw failure;
        }
    }

    /** Whether this is an ordinary file with just this content. */
    public static boolean holds(Path file, byte[] content) {
        try {
            return Files.isRegularFile(file)
                    && Files.size(file) == content.length
                    && Arrays.equals(Files.readAllBytes(file), content);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static void restore(Path file, Optional<byte[]> before, List<Problem> problems) {
        try {
            if (before.isPresent()) {
                FilesInUse.move(stage(file, before.get()), file);
            } else {
                Files.delete(file);
            }
        } catch (IOException failure) {
            problems.add(Problem.error("was saved, and could not be put back as it was: {0}", cause(failure))
                    .at(placeOf(file)));
        }
    }

    /** The file as a whole, by its name. */
    public static Problem.Place placeOf(Path file) {
        return new Problem.Place(Disk.nameOf(file), 0);
    }

    /** Java's own messages often hold nothing but the path. */
    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }
}
