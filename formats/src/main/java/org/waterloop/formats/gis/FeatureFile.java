package org.waterloop.formats.gis;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.CsvFile;
import org.waterloop.formats.text.DecimalMarks;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Endings;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.OwnFolder;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.model.Limits;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * The features of a GeoJSON file, a shapefile or a CSV table.
 *
 * @param system null if the file does not say, or names one that is not known
 * @param problems what was left out or could not be understood
 * @param marks how each column of a CSV table writes its numbers; other formats leave no doubt
 */
public record FeatureFile(
        String name,
        List<String> columns,
        List<Feature> features,
        @Nullable CoordinateSystem system,
        List<Problem> problems,
        List<DecimalMarks> marks) {
    /** The usual endings of the files that can be read. */
    public static final List<String> ENDINGS = List.of("geojson", "json", "shp", "csv", "txt");

    private static final int SNIFFED_BYTES = 1024;
    private static final Set<String> BESIDE_SHAPES = Set.of("dbf", "shx", "prj", "cpg");

    public FeatureFile {
        columns = List.copyOf(columns);
        features = List.copyOf(features);
        problems = List.copyOf(problems);
        marks = List.copyOf(marks);
    }

    public FeatureFile(
            String name,
            List<String> columns,
            List<Feature> features,
            @Nullable CoordinateSystem system,
            List<Problem> problems) {
        this(name, columns, features, system, problems, List.of());
    }

    /** Tells the format from the content. Throws a {@link ProblemException} if the file cannot be read. */
    public static FeatureFile read(Path file) {
        try {
            FeatureFile read = readAny(file);
            requireWithinLimits(
                    file,
                    read.features.size(),
                    read.features.stream()
                            .flatMap(feature -> feature.parts().stream())
                            .mapToLong(List::size)
                            .sum());
            return read;
        } catch (OutOfMemoryError full) {
            throw new ProblemException(Limits.outOfMemory().at(SafeFiles.placeOf(file)));
        }
    }

    static void requireWithinLimits(Path file, int features, long points) {
        if (features > Limits.ELEMENTS || points > Limits.POINTS) {
            throw refusal(
                    file,
                    "the file holds more than the limit of {0} features or {1} points",
                    Limits.ELEMENTS,
                    Limits.POINTS);
        }
    }

    private static FeatureFile readAny(Path file) {
        String ending = Endings.of(file);
        if (BESIDE_SHAPES.contains(ending)) {
            return Shapefile.read(sibling(file, "shp")
                    .orElseThrow(() -> refusal(file, "this is part of a shapefile, whose .shp file is missing")));
        }
        if (ending.equals("shp") || Shapefile.startsAsOne(file)) {
            return Shapefile.read(file);
        }
        String start = StandardCharsets.US_ASCII
                .decode(Shapefile.headerOf(file, SNIFFED_BYTES))
                .toString();
        if (start.startsWith("PK\3\4")) {
            throw refusal(file, "this is a zip file or a workbook; unpack it, or save the sheet as CSV");
        }
        if (start.startsWith("SQLite format")) {
            throw refusal(file, "this is a GeoPackage or another database; save the layer as GeoJSON or a shapefile");
        }
        // GeoJSON is often one long line, so the limit on the length of lines cannot hold for it.
        return ending.endsWith("json") || start.replaceAll("[^!-~]", "").startsWith("{")
                ? GeoJsonReader.read(Document.of(file, Disk.load(file)))
                : FeatureTable.read(file, CsvFile.read(file));
    }

    /** The file, and those of its name that may be read with it. */
    public static List<Path> parts(Path file) {
        return Stream.concat(
                        Stream.of(file),
                        Stream.concat(Stream.of("shp"), BESIDE_SHAPES.stream())
                                .flatMap(ending -> sibling(file, ending).stream()))
                .toList();
    }

    static Optional<Path> sibling(Path file, String ending) {
        return new Disk()
                .beside(file, Endings.without(file) + "." + ending)
                .map(found -> OwnFolder.require(file, found));
    }

    static ProblemException refusal(Path file, String template, Object... arguments) {
        return new ProblemException(Problem.error(template, arguments).at(SafeFiles.placeOf(file)));
    }

    /** The same coordinates, taken to be in another system. */
    public FeatureFile assuming(@Nullable CoordinateSystem other) {
        return new FeatureFile(name, columns, features, other, problems, marks);
    }

    /** In another system; if either is unknown, the coordinates stay as they are. What does not fit there is left out, with a problem. */
    public FeatureFile in(@Nullable CoordinateSystem target) {
        if (system == null || target == null || system.equals(target)) {
            return this;
        }
        UnaryOperator<Point> move = system.to(target);
        List<Feature> moved = new ArrayList<>();
        List<Problem> all = new ArrayList<>(problems);
        for (Feature feature : features) {
            try {
                moved.add(feature.moved(move));
            } catch (ProblemException outside) {
                all.add(outside.problems().get(0).at(feature.place()));
            }
        }
        return new FeatureFile(name, columns, moved, target, all, marks);
    }

    /** NaN if the value is no number. Throws a {@link ProblemException} if its point or comma may mark thousands. */
    public double number(Feature feature, int column) {
        return column >= 0 && column < marks.size()
                ? FeatureTable.number(feature.text(column), marks.get(column), feature.place())
                : Numbers.parse(feature.text(column));
    }

    public long count(Feature.Kind kind) {
        return features.stream().filter(feature -> feature.kind() == kind).count();
    }

    /** The first of these columns that the file has, or -1. Only letters and digits count. */
    public int column(String... names) {
        return new CsvFile.Row(new Problem.Place(name, 0), columns).column(names);
    }
}
