package org.waterloop.formats.gis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;
import org.waterloop.formats.text.CsvFile;
import org.waterloop.formats.text.DecimalMarks;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** Reads the rows of a CSV file as features: by well-known text, x and y, the x and y of two ends, or two node names. */
final class FeatureTable {
    private static final int MOST_TITLE_ROWS = 50;
    private static final int MOST_COLLECTIONS = 20;
    private static final Set<String> TOTALS = Set.of("total", "totals", "grand total", "totaal", "eindtotaal");
    private static final String[] LONGITUDE = {"longitude", "lon", "lng", "long", "lengtegraad"};
    private static final String[] LATITUDE = {"latitude", "lat", "breedtegraad"};
    private static final List<String> PLAIN =
            List.of("#", "#coord", "#coordinate", "#coordinaat", "rd#", "#rd", "point#", "#m");
    private static final List<String> START =
            List.of("#1", "#from", "from#", "#start", "start#", "#van", "van#", "#begin", "begin#");
    private static final List<String> END =
            List.of("#2", "#to", "to#", "#end", "end#", "#naar", "naar#", "#eind", "eind#", "#tot");

    private final int wellKnownText;
    /** The columns of x and y of each point. */
    private final List<int[]> points;

    private final boolean degrees;
    private final boolean named;
    private final WKTReader reader = new WKTReader();

    private FeatureTable(CsvFile.Row header) {
        wellKnownText = header.column("wkt", "geometry", "geom", "geometrie", "the_geom", "wkt_geom");
        List<int[]> ends = List.of(pair(header, START), pair(header, END));
        int[] spherical = {header.column(LONGITUDE), header.column(LATITUDE)};
        int[] compass = {header.column("easting", "oost"), header.column("northing", "noord")};
        points = ends.stream().allMatch(FeatureTable::isFound)
                ? ends
                : Stream.of(pair(header, PLAIN), compass, spherical)
                        .filter(FeatureTable::isFound)
                        .limit(1)
                        .toList();
        degrees = wellKnownText < 0 && points.size() == 1 && Arrays.equals(points.get(0), spherical);
        named = header.column(Headings.FROM.toArray(String[]::new)) >= 0
                && header.column(Headings.TO.toArray(String[]::new)) >= 0;
    }

    private static int[] pair(CsvFile.Row header, List<String> forms) {
        return Stream.of("x", "y")
                .mapToInt(axis -> header.column(
                        forms.stream().map(form -> form.replace("#", axis)).toArray(String[]::new)))
                .toArray();
    }

    private static boolean isFound(int[] pair) {
        return pair[0] >= 0 && pair[1] >= 0;
    }

    static FeatureFile read(Path path, CsvFile file) {
        CsvFile.Row header = file.rows().stream()
                .limit(MOST_TITLE_ROWS)
                .filter(row -> new FeatureTable(row).suffices())
                .findFirst()
                .orElseThrow(() -> FeatureFile.refusal(
                        path,
                        "expected GeoJSON, a shapefile, or a table with the columns x and y, WKT, or from and to"));
        FeatureTable table = new FeatureTable(header);
        List<Feature> features = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        List<CsvFile.Row> rows = file.below(header);
        List<DecimalMarks> marks = IntStream.range(0, header.cells().size())
                .mapToObj(column -> new DecimalMarks(
                        file, rows.stream().map(row -> row.text(column)).toList()))
                .toList();
        DecimalMarks ofPoints = new DecimalMarks(
                file,
                rows.stream()
                        .flatMap(row -> table.points.stream()
                                .flatMapToInt(IntStream::of)
                                .mapToObj(row::text))
                        .toList());
        for (CsvFile.Row row : rows) {
            try {
                features.addAll(table.features(row, ofPoints));
            } catch (ProblemException unfit) {
                problems.addAll(unfit.problems());
            }
        }
        CoordinateSystem system = table.degrees ? CoordinateSystem.wgs84() : SystemRegister.beside(path, problems);
        return new FeatureFile(file.place().file(), header.cells(), features, system, problems, marks);
    }

    private boolean suffices() {
        return wellKnownText >= 0 || !points.isEmpty() || named;
    }

    private List<Feature> features(CsvFile.Row row, DecimalMarks marks) {
        if (TOTALS.contains(row.text(0).toLowerCase(Locale.ROOT))) {
            throw new ProblemException(
                    Problem.warning("this row holds totals, and is left out").at(row.place()));
        }
        if (!row.text(wellKnownText).isEmpty()) {
            return drawn(row);
        }
        boolean blank = points.stream()
                .allMatch(
                        pair -> row.text(pair[0]).isEmpty() && row.text(pair[1]).isEmpty());
        List<Point> part = blank
                ? List.of()
                : points.stream().map(pair -> point(row, pair, marks)).toList();
        return List.of(new Feature(
                row.place(),
                part.size() == 1 ? Feature.Kind.POINT : Feature.Kind.LINE,
                List.of(part),
                Double.NaN,
                row.cells()));
    }

    static double number(String text, DecimalMarks marks, Problem.Place place) {
        if (marks.mayMarkThousands(text)) {
            throw new ProblemException(new Problem(Problem.Severity.ERROR, place, null, DecimalMarks.doubtAbout(text)));
        }
        return marks.parse(text);
    }

    private static Point point(CsvFile.Row row, int[] pair, DecimalMarks marks) {
        Point point =
                new Point(number(row.text(pair[0]), marks, row.place()), number(row.text(pair[1]), marks, row.place()));
        if (!Feature.isPlace(point)) {
            throw new ProblemException(row.error(
                    "x and y must be numbers, not \"{0}\" and \"{1}\"", row.text(pair[0]), row.text(pair[1])));
        }
        return point;
    }

    private List<Feature> drawn(CsvFile.Row row) {
        String text = row.text(wellKnownText).toUpperCase(Locale.ROOT).replaceFirst("^SRID=\\d+;", "");
        List<Feature> features = new ArrayList<>();
        try {
            // The parser calls itself for each collection within another.
            if (text.split("COLLECTION", -1).length > MOST_COLLECTIONS) {
                throw new IllegalArgumentException();
            }
            add(reader.read(text), row, features);
        } catch (org.locationtech.jts.io.ParseException | IllegalArgumentException | AssertionFailedException unfit) {
            throw new ProblemException(row.error("the geometry of this feature cannot be read"));
        }
        return features;
    }

    private static void add(Geometry geometry, CsvFile.Row row, List<Feature> features) {
        if (geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
            IntStream.range(0, geometry.getNumGeometries())
                    .forEach(index -> add(geometry.getGeometryN(index), row, features));
            return;
        }
        List<List<Point>> parts = new ArrayList<>();
        geometry.apply((GeometryComponentFilter) part -> {
            if (part instanceof LineString || part instanceof org.locationtech.jts.geom.Point) {
                parts.add(Stream.of(part.getCoordinates())
                        .map(place -> new Point(place.x, place.y))
                        .toList());
            }
        });
        if (!parts.stream().flatMap(List::stream).allMatch(Feature::isPlace)) {
            throw new IllegalArgumentException();
        }
        Feature.Kind kind = List.of(Feature.Kind.POINT, Feature.Kind.LINE, Feature.Kind.POLYGON)
                .get(geometry.getDimension());
        double height = geometry.getNumPoints() == 1 ? geometry.getCoordinate().getZ() : Double.NaN;
        features.add(new Feature(row.place(), kind, parts, height, row.cells()));
    }
}
