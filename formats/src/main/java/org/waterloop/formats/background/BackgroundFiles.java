package org.waterloop.formats.background;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Endings;
import org.waterloop.formats.text.FilesInUse;
import org.waterloop.formats.text.OwnFolder;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.model.Background;
import org.waterloop.model.Drawing;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** Keeps the backgrounds of a project within its folder. */
public final class BackgroundFiles {
    public static final List<String> PICTURES = List.of("png", "jpg", "jpeg", "gif", "bmp", "tif", "tiff");
    public static final List<String> VECTORS = List.of("geojson", "json", "shp");
    private static final List<String> SHAPEFILE_PARTS = List.of("shx", "dbf", "prj", "cpg");

    private BackgroundFiles() {}

    /**
     * The file that a project means by a name. A path that leads out of its folder, as EPANET writes them, stands for
     * the file of that name beside the project. Throws a {@link ProblemException} if there is none.
     */
    public static Path locate(Path project, String name) {
        return find(project, name)
                .orElseThrow(() -> refusal(name, Problem.error("this background is not in the folder of the project")));
    }

    private static Optional<Path> find(Path project, String name) {
        try {
            Path wanted = folderOf(project).resolve(withinFolder(name));
            return Optional.of(wanted)
                    .filter(file -> isInside(project, file))
                    .or(() -> new Disk().beside(wanted, Disk.nameOf(wanted)))
                    .filter(file -> withParts(file).stream().allMatch(part -> isInside(project, part)));
        } catch (InvalidPathException noName) {
            return Optional.empty();
        }
    }

    private static String withinFolder(String name) {
        String path = name.replace('\\', '/');
        boolean leaves = path.startsWith("/")
                || path.contains(":")
                || List.of(path.split("/", -1)).contains("..");
        String kept = leaves ? OwnFolder.lastPart(path) : path;
        return kept.equals("..") ? "" : kept;
    }

    /** A link counts as where it leads. */
    private static boolean isInside(Path project, Path file) {
        try {
            return Files.isRegularFile(file)
                    && file.toRealPath().startsWith(folderOf(project).toRealPath());
        } catch (IOException unreachable) {
            return false;
        }
    }

    private static Path folderOf(Path project) {
        return project.toAbsolutePath().normalize().resolveSibling("");
    }

    /** The name by which the project knows a file that the user chose. One from elsewhere is copied in, over nothing. */
    public static String bringIn(Path project, Path chosen) {
        Path folder = folderOf(project);
        try {
            if (isInside(project, chosen)) {
                return folder.toRealPath()
                        .relativize(chosen.toRealPath())
                        .toString()
                        .replace('\\', '/');
            }
            List<Path> parts = withParts(chosen);
            for (int attempt = 1; ; attempt++) {
                String stem = Endings.without(chosen) + (attempt == 1 ? "" : "-" + attempt);
                Map<Path, Path> sources = new LinkedHashMap<>();
                parts.forEach(part -> sources.put(folder.resolve(stem + "." + Endings.of(part)), part));
                if (occupied(sources).isEmpty()) {
                    copy(sources);
                    return stem + "." + Endings.of(chosen);
                }
            }
        } catch (IOException failure) {
            throw refusal(Disk.nameOf(chosen), Problem.error("cannot be read: {0}", SafeFiles.cause(failure)));
        }
    }

    /** A shapefile is several files. */
    private static List<Path> withParts(Path background) {
        Stream<String> endings = Endings.of(background).equals("shp") ? SHAPEFILE_PARTS.stream() : Stream.empty();
        return Stream.concat(
                        Stream.of(background),
                        endings.flatMap(ending -> new Disk()
                                        .beside(background, Endings.without(background) + "." + ending).stream())
                                .filter(file -> OwnFolder.holds(background, file)))
                .toList();
    }

    /** For each file that a copy of the project needs for its backgrounds, the original. Missing ones are passed over. */
    public static Map<Path, Path> along(Path project, Drawing drawing, Path copy) {
        Map<Path, Path> sources = new LinkedHashMap<>();
        of(project, drawing)
                .forEach(file ->
                        sources.put(folderOf(copy).resolve(folderOf(project).relativize(file)), file));
        return sources;
    }

    /** The background files that the project has. */
    public static List<Path> of(Path project, Drawing drawing) {
        return Stream.concat(
                        Stream.of(drawing.backdrop().file()),
                        drawing.backgrounds().stream().map(Background::file))
                .filter(name -> !name.isEmpty())
                .flatMap(name -> find(project, name).stream())
                .filter(file -> PICTURES.contains(Endings.of(file)) || VECTORS.contains(Endings.of(file)))
                .flatMap(file -> withParts(file).stream())
                .toList();
    }

    /** Of the copies, with their originals, those where another file is already. */
    public static List<Path> occupied(Map<Path, Path> sources) {
        return sources.keySet().stream()
                .filter(copy -> Files.exists(copy, LinkOption.NOFOLLOW_LINKS)
                        && !isAlike(copy, sources.getOrDefault(copy, copy)))
                .toList();
    }

    private static boolean isAlike(Path one, Path other) {
        try {
            return Files.isRegularFile(one) && Files.mismatch(one, other) < 0;
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Makes each copy from its original, whole or not at all, without holding it in memory. */
    public static void copy(Map<Path, Path> sources) {
        sources.forEach((copy, original) -> {
            Path staged = copy.resolveSibling(".waterloop-" + Long.toHexString(System.nanoTime()) + ".tmp");
            try {
                if (!isAlike(copy, original)) {
                    Files.createDirectories(copy.resolveSibling(""));
                    Files.copy(original, staged);
                    FilesInUse.move(staged, copy);
                }
            } catch (IOException failure) {
                staged.toFile().delete();
                throw refusal(Disk.nameOf(copy), Problem.error("cannot be written: {0}", SafeFiles.cause(failure)));
            }
        });
    }

    static ProblemException refusal(String file, Problem problem) {
        return new ProblemException(problem.at(new Problem.Place(file, 0)));
    }
}
