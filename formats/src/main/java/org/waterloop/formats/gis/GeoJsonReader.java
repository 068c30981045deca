package org.waterloop.formats.gis;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.Limits;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** Reads GeoJSON one feature at a time, with the crs member of the older standard, which QGIS still writes. */
final class GeoJsonReader {
    private static final Pattern LINE = Pattern.compile(" at line (\\d{1,9}) ");

    private final Problem.Place file;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<Feature> features = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private int count;

    private GeoJsonReader(Problem.Place file) {
        this.file = file;
    }

    static FeatureFile read(Document document) {
        JsonReader json = new JsonReader(new StringReader(
                document.lines().stream().map(line -> line.text()).collect(Collectors.joining("\n"))));
        json.setStrictness(Strictness.LENIENT);
        json.setNestingLimit(Limits.NESTING);
        try {
            GeoJsonReader reader = new GeoJsonReader(document.place(0));
            document.doubt()
                    .ifPresent(doubt -> reader.problems.add(
                            Problem.warning("this is not UTF-8, so letters may be misread; save the file as UTF-8")
                                    .at(Objects.requireNonNull(doubt.place()))));
            return reader.all(json);
        } catch (IOException | JsonParseException | IllegalStateException | NumberFormatException broken) {
            // Gson reports a lack of memory as a mistake in the text.
            if (broken.getCause() instanceof OutOfMemoryError full) {
                throw full;
            }
            Matcher line = LINE.matcher(json.toString());
            throw new ProblemException(Problem.error("this is not GeoJSON, or it is damaged or cut short here")
                    .at(document.place(line.find() ? Integer.parseInt(line.group(1)) : 0)));
        }
    }

    /** A file may also hold a single feature or geometry, or one on each line. */
    private FeatureFile all(JsonReader json) throws IOException {
        JsonElement crs = null;
        do {
            JsonObject top = new JsonObject();
            boolean collection = false;
            json.beginObject();
            while (json.hasNext()) {
                String member = json.nextName();
                if (member.equals("features")) {
                    collection = true;
                    json.beginArray();
                    while (json.hasNext()) {
                        feature(JsonParser.parseReader(json).getAsJsonObject());
                    }
                    json.endArray();
                } else {
                    top.add(member, JsonParser.parseReader(json));
                }
            }
            json.endObject();
            if (!collection) {
                single(top);
            }
            crs = top.has("crs") ? top.get("crs") : crs;
        } while (json.peek() != JsonToken.END_DOCUMENT);
        CoordinateSystem system = system(crs);
        return new FeatureFile(file.file(), List.copyOf(columns.keySet()), features, system, problems);
    }

    private void single(JsonObject top) {
        if (top.has("geometry")) {
            feature(top);
        } else if (top.has("coordinates") || top.has("geometries")) {
            JsonObject feature = new JsonObject();
            feature.add("geometry", top);
            feature(feature);
        } else {
            throw new ProblemException(
                    Problem.error("this JSON file holds no GeoJSON features").at(file));
        }
    }

    /** Without a crs the standard says degrees, but many files hold map coordinates all the same. */
    private @Nullable CoordinateSystem system(@Nullable JsonElement crs) {
        if (crs == null) {
            boolean degrees = features.stream()
                    .flatMap(feature -> feature.parts().stream())
                    .flatMap(List::stream)
                    .allMatch(CoordinateSystem::mayBeDegrees);
            return degrees ? CoordinateSystem.wgs84() : null;
        }
        JsonElement properties = member(crs, "properties");
        String name = text(member(properties, "name")) + text(member(properties, "code"));
        return name.isEmpty() ? null : SystemRegister.declared(name, file, problems);
    }

    private void feature(JsonObject feature) {
        count++;
        Problem.Place place = new Problem.Place(file.file(), count);
        List<String> values = new ArrayList<>();
        if (feature.has("id")) {
            put(values, "id", feature.get("id"));
        }
        if (feature.get("properties") instanceof JsonObject properties) {
            properties.asMap().forEach((name, value) -> put(values, name, value));
        }
        try {
            geometry(member(feature, "geometry"), place, values);
        } catch (IllegalStateException | IllegalArgumentException | UnsupportedOperationException unfit) {
            problems.add(
                    Problem.error("the geometry of this feature cannot be read").at(place));
        }
    }

    private void put(List<String> values, String name, JsonElement value) {
        if (columns.size() >= Feature.MOST_COLUMNS && !columns.containsKey(name)) {
            throw new ProblemException(
                    Problem.error("the features have more than {0} different attributes", Feature.MOST_COLUMNS)
                            .at(file));
        }
        int column = columns.computeIfAbsent(name, unused -> columns.size());
        while (values.size() <= column) {
            values.add("");
        }
        values.set(column, text(value));
    }

    private void geometry(JsonElement geometry, Problem.Place place, List<String> values) {
        String type = text(member(geometry, "type")).toLowerCase(Locale.ROOT);
        if (type.equals("geometrycollection")) {
            member(geometry, "geometries").getAsJsonArray().forEach(part -> geometry(part, place, values));
            return;
        }
        Feature.Kind kind = switch (type.replaceFirst("^multi", "")) {
            case "point" -> Feature.Kind.POINT;
            case "linestring" -> Feature.Kind.LINE;
            case "polygon" -> Feature.Kind.POLYGON;
            default -> Feature.Kind.NONE;
        };
        List<List<Point>> parts = new ArrayList<>();
        double height = Double.NaN;
        if (kind != Feature.Kind.NONE) {
            JsonArray coordinates = member(geometry, "coordinates").getAsJsonArray();
            collect(coordinates, kind == Feature.Kind.POINT ? 0 : 1, parts);
            height = type.equals("point") && coordinates.size() > 2 ? Numbers.parse(text(coordinates.get(2))) : height;
        } else if (!geometry.isJsonNull()) {
            throw new IllegalArgumentException();
        }
        features.add(new Feature(place, kind, parts, height, values));
    }

    /** Goes down to the arrays that are so many levels above a position. */
    private static void collect(JsonArray array, int levels, List<List<Point>> parts) {
        if (array.isEmpty()) {
            return;
        }
        if (levels == 0 && !array.get(0).isJsonArray()) {
            parts.add(List.of(point(array)));
        } else if (levels == 1
                && array.get(0) instanceof JsonArray first
                && !first.isEmpty()
                && !first.get(0).isJsonArray()) {
            parts.add(array.asList().stream()
                    .map(position -> point(position.getAsJsonArray()))
                    .toList());
        } else {
            array.forEach(inner -> collect(inner.getAsJsonArray(), levels, parts));
        }
    }

    private static Point point(JsonArray position) {
        Point point = position.size() < 2
                ? null
                : new Point(position.get(0).getAsDouble(), position.get(1).getAsDouble());
        if (point == null || !Feature.isPlace(point)) {
            throw new IllegalArgumentException();
        }
        return point;
    }

    private static JsonElement member(JsonElement parent, String name) {
        return parent instanceof JsonObject object && object.has(name) ? object.get(name) : JsonNull.INSTANCE;
    }

    private static String text(JsonElement value) {
        return value.isJsonNull()
                ? ""
                : value.isJsonPrimitive() ? value.getAsString().strip() : value.toString();
    }
}
