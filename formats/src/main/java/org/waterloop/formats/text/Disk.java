package org.waterloop.formats.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.waterloop.model.Limits;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * The files of one project as they were first seen, with unsaved content laid over them. Through it, a save can be
 * read back and checked before anything is written.
 */
public final class Disk {

    private final Map<Path, Seen> seen;
    private final Map<Path, byte[]> unsaved;

    private final List<Problem> notices;

    /** The names of files that were looked for and not there. */
    private final Set<String> missed = Collections.synchronizedSet(new HashSet<>());

    /** The files that were found by a name, and so are not the user's own choice. */
    private final Set<Path> named = ConcurrentHashMap.newKeySet();

    public Disk() {
        this(List.of());
    }

    /** With what the user should know about the state in which the files were found. */
    public Disk(List<Problem> notices) {
        this(Collections.synchronizedMap(new HashMap<>()), Map.of(), notices);
    }

    private Disk(Map<Path, Seen> seen, Map<Path, byte[]> unsaved, List<Problem> notices) {
        this.seen = seen;
        this.unsaved = unsaved;
        this.notices = notices;
    }

    public List<Problem> notices() {
        return notices;
    }

    public List<String> missed() {
        return List.copyOf(missed);
    }

    /** The bytes of a file as {@link #read} sees it. */
    public byte[] content(Path file) {
        byte[] content = unsaved.get(file);
        return content != null ? content : seen.computeIfAbsent(file, this::open).content;
    }

    /** The name without its folder, as messages give it. */
    public static String nameOf(Path file) {
        return Objects.requireNonNullElse(file.getFileName(), file).toString();
    }

    public Disk with(Map<Path, byte[]> contents) {
        Map<Path, byte[]> all = new LinkedHashMap<>(unsaved);
        all.putAll(contents);
        all.entrySet().removeIf(file -> {
            Seen real = seen.get(file.getKey());
            return real != null && Arrays.equals(file.getValue(), real.content);
        });
        return new Disk(seen, all, notices);
    }

    /** What differs from the real files. */
    public Map<Path, byte[]> unsaved() {
        return Collections.unmodifiableMap(unsaved);
    }

    /** Throws a {@link ProblemException} that names the file and the cause. */
    public Document read(Path file) {
        byte[] content = unsaved.get(file);
        return content != null
                ? Document.of(file, content)
                : seen.computeIfAbsent(file, this::open).document();
    }

    /** The parsed form is kept too, since a save reads most files several times. */
    private static final class Seen {
        private final byte[] content;
        private final Document document;

        Seen(Path file, byte[] content) {
            this.content = content;
            this.document = Document.of(file, content);
        }

        Document document() {
            return document;
        }
    }

    private Seen open(Path file) {
        if (named.contains(file) && seen.keySet().stream().noneMatch(opened -> OwnFolder.holds(opened, file))) {
            OwnFolder.requireInPlace(file);
        }
        byte[] content = load(file);
        TextLimits.check(file, content);
        try {
            return new Seen(file, content);
        } catch (OutOfMemoryError full) {
            throw new ProblemException(Limits.outOfMemory().at(SafeFiles.placeOf(file)));
        }
    }

    /** Gives back a file that is ordinary or missing. Opening a named pipe would wait for ever, and a device has no end. */
    public static Path requireOrdinary(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            Problem problem = Files.isDirectory(file)
                    ? Problem.error("this is a folder, not a file")
                    : Problem.error("this is not an ordinary file");
            throw new ProblemException(problem.at(SafeFiles.placeOf(file)));
        }
        return file;
    }

    /** All of an ordinary file within the limit. Throws a {@link ProblemException} that names the file and the cause. */
    public static byte[] load(Path file) {
        return load(file, Limits.FILE_BYTES);
    }

    public static byte[] load(Path file, long limit) {
        Problem problem;
        try {
            if (Files.size(requireOrdinary(file)) > limit) {
                problem = Problem.error("the file is larger than the limit of {0} MB", limit >> 20);

            } else {
                return Files.readAllBytes(file);
            }
        } catch (IOException failure) {
            problem = Problem.error("cannot be read: {0}", SafeFiles.cause(failure));
        } catch (OutOfMemoryError full) {
            problem = Limits.outOfMemory();
        }
        throw new ProblemException(problem.at(SafeFiles.placeOf(file)));
    }

    /**
     * The file of that name in the folder of another, in any letter case; an exact match comes first. If it is a link out of
     * that folder, {@link #read} refuses it.
     */
    public Optional<Path> beside(Path neighbour, String name) {
        List<Path> matches = neighbours(neighbour).stream()
                .filter(file -> Words.fold(nameOf(file)).equals(Words.fold(name)))
                .toList();
        if (matches.isEmpty()) {
            missed.add(name);
        }
        named.addAll(matches);
        return matches.stream()
                .filter(file -> nameOf(file).equals(name))
                .findFirst()
                .or(() -> matches.stream().findFirst());
    }

    /** All that is in the folder of a file, sorted by name. */
    public List<Path> neighbours(Path file) {
        Set<Path> files = new HashSet<>(unsaved.keySet());
        files.addAll(seen.keySet());
        try (Stream<Path> listed = Files.list(file.toAbsolutePath().resolveSibling(""))) {
            listed.forEach(other -> files.add(file.resolveSibling(other.getFileName())));
        } catch (IOException | UncheckedIOException unlisted) {
            // A folder that is not there yet holds just the unsaved files.
            return files.stream().sorted().toList();
        }
        return files.stream().sorted().toList();
    }
}
