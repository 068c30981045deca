package org.waterloop.formats.gis;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.SafeFiles;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** Reads the shapes of a .shp file. No count in it is believed before the bytes for it are known to be there. */
final class Shapefile {
    private static final int FILE_CODE = 9994;
    private static final int HEADER = 100;
    private static final int RECORD_HEADER = 8;
    private static final int BOX = 32;
    private static final int POINT = 16;
    private static final int POINT_Z = 11;
    private static final int MULTIPATCH = 31;

    private final Path file;
    private final String name;
    private final ByteBuffer bytes;

    private Shapefile(Path file) {
        this.file = file;
        this.name = Disk.nameOf(file);
        this.bytes = ByteBuffer.wrap(checkedContent(file));
    }

    static boolean startsAsOne(Path file) {
        ByteBuffer header = headerOf(file, Integer.BYTES);
        return header.limit() == Integer.BYTES && header.getInt(0) == FILE_CODE;
    }

    /** As much of it as there is; nothing for a file that cannot be read. */
    static ByteBuffer headerOf(Path file, int length) {
        if (!Files.isRegularFile(file)) {
            return ByteBuffer.allocate(0);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return ByteBuffer.wrap(in.readNBytes(length));
        } catch (IOException failure) {
            throw FeatureFile.refusal(file, "cannot be read: {0}", SafeFiles.cause(failure));
        }
    }

    private static byte[] checkedContent(Path file) {
        if (Files.isRegularFile(file)) {
            if (!startsAsOne(file)) {
                throw FeatureFile.refusal(file, "this is not a shapefile");
            }
            ByteBuffer header = headerOf(file, HEADER);
            requireSize(file, header.limit() < HEADER ? HEADER : 2 * Integer.toUnsignedLong(header.getInt(24)));
        }
        return Disk.load(file);
    }

    static void requireSize(Path file, long promised) {
        long size = file.toFile().length();
        if (size < promised) {
            throw FeatureFile.refusal(file, "the file is cut short: it has {0} of its {1} bytes", size, promised);
        }
    }

    static FeatureFile read(Path file) {
        Shapefile shapes = new Shapefile(file);
        List<ByteBuffer> records = shapes.records();
        List<Problem> problems = new ArrayList<>();
        Optional<DbaseTable> table = FeatureFile.sibling(file, "dbf").map(dbf -> new DbaseTable(dbf, records.size()));
        if (table.filter(DbaseTable::isDoubtful).isPresent()) {
            problems.add(
                    Problem.warning("the encoding of the attributes is unclear; name it in a .cpg file, such as GBK")
                            .at(SafeFiles.placeOf(file)));
        }
        if (table.isEmpty()) {
            problems.add(Problem.warning("the .dbf file is missing, so the shapes have no attributes")
                    .at(new Problem.Place(shapes.name, 0)));
        }
        List<Feature> features = new ArrayList<>();
        for (int index = 0; index < records.size(); index++) {
            Feature shape = shapes.shape(records.get(index), index + 1);
            if (table.isEmpty()) {
                features.add(shape);
            } else if (!table.get().isDeleted(index)) {
                features.add(shape.withValues(table.get().row(index)));
            }
        }
        CoordinateSystem system = SystemRegister.beside(file, problems);
        return new FeatureFile(
                shapes.name, table.map(DbaseTable::columns).orElse(List.of()), features, system, problems);
    }

    private List<ByteBuffer> records() {
        List<ByteBuffer> records = new ArrayList<>();
        int end = 2 * bytes.getInt(24);
        if (end < HEADER) {
            throw damaged(1);
        }
        for (int at = HEADER; at < end; ) {
            long length = end - at < RECORD_HEADER ? 0 : 2L * bytes.getInt(at + Integer.BYTES);
            if (length < Integer.BYTES || length > end - at - RECORD_HEADER) {
                throw damaged(records.size() + 1);
            }
            records.add(bytes.slice(at + RECORD_HEADER, (int) length).order(ByteOrder.LITTLE_ENDIAN));
            at += RECORD_HEADER + (int) length;
            FeatureFile.requireWithinLimits(file, records.size(), 0);
        }
        return records;
    }

    /** The kinds with z and m are 10 and 20 above the plain ones, and start as those do. */
    private Feature shape(ByteBuffer record, int number) {
        Problem.Place place = new Problem.Place(name, number);
        int type = record.getInt();
        if (type == MULTIPATCH) {
            throw FeatureFile.refusal(file, "the file holds 3D surfaces, not points, lines or polygons");
        }
        try {
            return switch (type) {
                case 0 -> new Feature(place, Feature.Kind.NONE, List.of(), Double.NaN, List.of());
                case 1, POINT_Z, 21 ->
                    new Feature(
                            place,
                            Feature.Kind.POINT,
                            List.of(points(record, 1)),
                            type == POINT_Z ? record.getDouble() : Double.NaN,
                            List.of());
                case 8, 18, 28 -> {
                    record.position(Integer.BYTES + BOX);
                    yield new Feature(
                            place,
                            Feature.Kind.POINT,
                            points(record, record.getInt()).stream()
                                    .map(List::of)
                                    .toList(),
                            Double.NaN,
                            List.of());
                }
                case 3, 13, 23 -> new Feature(place, Feature.Kind.LINE, parts(record), Double.NaN, List.of());
                case 5, 15, 25 -> new Feature(place, Feature.Kind.POLYGON, parts(record), Double.NaN, List.of());
                default -> throw damaged(number);
            };
        } catch (BufferUnderflowException | IllegalArgumentException unfit) {
            throw damaged(number);
        }
    }

    private static List<List<Point>> parts(ByteBuffer record) {
        record.position(Integer.BYTES + BOX);
        int count = record.getInt();
        int total = record.getInt();
        require(count >= 0 && count <= record.remaining() / Integer.BYTES);
        int[] starts = new int[count + 1];
        for (int part = 0; part < count; part++) {
            starts[part] = record.getInt();
        }
        starts[count] = total;
        require(starts[0] == 0);
        List<List<Point>> parts = new ArrayList<>();
        for (int part = 0; part < count; part++) {
            parts.add(points(record, starts[part + 1] - starts[part]));
        }
        return parts;
    }

    private static List<Point> points(ByteBuffer record, int count) {
        require(count >= 0 && count <= record.remaining() / POINT);
        List<Point> points = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
            Point point = new Point(record.getDouble(), record.getDouble());
            require(Feature.isPlace(point));
            points.add(point);
        }
        return points;
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException();
        }
    }

    private ProblemException damaged(int number) {
        return FeatureFile.refusal(file, "the file is damaged at shape {0}", number);
    }
}
