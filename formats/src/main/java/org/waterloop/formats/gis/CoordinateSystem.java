package org.waterloop.formats.gis;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** A system of the EPSG register. Points have x east and y north, so longitude comes before latitude. */
public final class CoordinateSystem {
    private static final int RD_NEW = 28992;
    private static final int WGS_84 = 4326;
    private static final int UTM_NORTH = 32600;
    private static final int UTM_SOUTH = 32700;
    private static final Map<Integer, CoordinateSystem> MADE = new ConcurrentHashMap<>();

    private final SystemRegister.Entry entry;
    private final CoordinateReferenceSystem definition;

    private CoordinateSystem(SystemRegister.Entry entry) {
        this.entry = entry;
        this.definition = new CRSFactory().createFromParameters(entry.name(), entry.parameters());
    }

    /** The Dutch national grid, in metres. */
    public static CoordinateSystem rdNew() {
        return withCode(RD_NEW).orElseThrow();
    }

    /** Longitude and latitude, as in GeoJSON. */
    public static CoordinateSystem wgs84() {
        return withCode(WGS_84).orElseThrow();
    }

    /** Empty for a code that is not in the register, or whose projection cannot be calculated. */
    static Optional<CoordinateSystem> withCode(int code) {
        try {
            return SystemRegister.entry(code)
                    .map(entry -> MADE.computeIfAbsent(code, unused -> new CoordinateSystem(entry)));
        } catch (Proj4jException | IllegalArgumentException | IllegalStateException unsupported) {
            return Optional.empty();
        }
    }

    /** By a code such as EPSG:28992 or 28992, a name such as RD New, or the text of a .prj file. */
    public static Optional<CoordinateSystem> find(String text) {
        return SystemRegister.codeOf(text).flatMap(CoordinateSystem::withCode);
    }

    /** As {@link #find}, but throws a {@link ProblemException} for one that is not known. */
    public static CoordinateSystem named(String text) {
        return find(text)
                .orElseThrow(() -> new ProblemException(Problem.error(
                        "{0} is no known coordinate system; give an EPSG code, such as EPSG:28992 for RD New", text)));
    }

    /** Empty if the project names none. Throws a {@link ProblemException} if it names one that is not known. */
    public static Optional<CoordinateSystem> of(Model model) {
        return Optional.of(model.options().get(Options.COORDINATE_SYSTEM))
                .filter(text -> !text.isBlank())
                .map(CoordinateSystem::named);
    }

    /** As a project names it: EPSG:28992. */
    public String code() {
        return "EPSG:" + entry.code();
    }

    /** For a place given by longitude and latitude: RD New in and around the Netherlands, and else its UTM zone. */
    public static CoordinateSystem suiting(Point degrees) {
        if (degrees.x() > 3.2 && degrees.x() < 7.3 && degrees.y() > 50.7 && degrees.y() < 53.7) {
            return rdNew();
        }
        int zone = Math.min(60, 1 + (int) ((degrees.x() + 180) / 6));
        return withCode((degrees.y() < 0 ? UTM_SOUTH : UTM_NORTH) + zone).orElseThrow();
    }

    /** False for degrees, and for Mercator's map of the world, which stretches the Netherlands by 60 %. */
    public boolean keepsLengths() {
        return !isGeographic() && !entry.parameters().contains("+proj=merc ");
    }

    /** For a system that keeps lengths. */
    public double metresPerUnit() {
        return 1 / definition.getProjection().getFromMetres();
    }

    private boolean isGeographic() {
        return entry.parameters().contains("+proj=longlat");
    }

    /** The function is for one thread, and throws a {@link ProblemException} for a point that one of the systems cannot hold. */
    public UnaryOperator<Point> to(CoordinateSystem target) {
        if (equals(target) && !isGeographic()) {
            return UnaryOperator.identity();
        }
        CoordinateTransform transform = new CoordinateTransformFactory().createTransform(definition, target.definition);
        return point -> {
            requireWithin(point, point);
            ProjCoordinate moved;
            try {
                moved = transform.transform(new ProjCoordinate(point.x(), point.y()), new ProjCoordinate());
            } catch (Proj4jException | IllegalArgumentException | IllegalStateException impossible) {
                throw target.outside(point);
            }
            Point result = new Point(moved.x, moved.y);
            target.requireWithin(result, point);
            return result;
        };
    }

    private void requireWithin(Point point, Point source) {
        if (!(isGeographic() ? mayBeDegrees(point) : Double.isFinite(point.x() + point.y()))) {
            throw outside(source);
        }
    }

    /** Whether it lies within the range of longitude and latitude. */
    public static boolean mayBeDegrees(Point point) {
        return Math.abs(point.x()) <= 180 && Math.abs(point.y()) <= 90;
    }

    private ProblemException outside(Point point) {
        return new ProblemException(Problem.error("the point ({0}, {1}) lies outside {2}", point.x(), point.y(), this));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CoordinateSystem system && entry.equals(system.entry);
    }

    @Override
    public int hashCode() {
        return entry.code();
    }

    @Override
    public String toString() {
        return entry.name() + " (" + code() + ")";
    }
}
