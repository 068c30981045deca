package org.waterloop.formats.gis;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.model.Problem;

/** The EPSG register that comes with Proj4J, by code and by the names that files and people use. */
final class SystemRegister {
    private static final Pattern CODE = Pattern.compile("(?i)(?:.*EPSG(?::[\\d.]*:|/0/|[: ]*))?(\\d{4,6})\\)?");
    /** In well-known text, the authority of the whole comes last; those before it are of its parts. */
    private static final Pattern AUTHORITY = Pattern.compile("(?:AUTHORITY|ID)\\[\"EPSG\",\\s*\"?(\\d{4,6})\"?]\\s*]$");

    private static final Pattern WKT_NAME = Pattern.compile("(?:PROJ|GEOG)CR?S\\[\"([^\"]*)\"");
    private static final Map<String, Integer> NICKNAMES = Map.of(
            "rd",
            28992,
            "rijksdriehoek",
            28992,
            "rijksdriehoekstelselnew",
            28992,
            "crs84",
            4326,
            "urnogcdefcrsogc13crs84",
            4326,
            "urnogcdefcrsogccrs84",
            4326,
            "wgs84webmercatorauxiliarysphere",
            3857,
            "belgelambert72",
            31370);
    private static final Map<Integer, Entry> ENTRIES = load();

    record Entry(int code, String name, String parameters) {}

    private SystemRegister() {}

    /** Each definition follows a comment with its name. */
    private static Map<Integer, Entry> load() {
        Map<Integer, Entry> entries = new LinkedHashMap<>();
        try (InputStream in =
                Objects.requireNonNull(CRSFactory.class.getClassLoader().getResourceAsStream("proj4/nad/epsg"))) {
            String name = "";
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.startsWith("#")) {
                    name = line.substring(1).strip();
                } else if (line.startsWith("<") && !line.contains("+proj=geocent")) {
                    int end = line.indexOf('>');
                    int code = Integer.parseInt(line.substring(1, end));
                    entries.put(
                            code,
                            new Entry(
                                    code,
                                    name,
                                    line.substring(end + 1).replace("<>", "").strip()));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return entries;
    }

    static Optional<Entry> entry(int code) {
        return Optional.ofNullable(ENTRIES.get(code));
    }

    static Optional<Integer> codeOf(String given) {
        String text = given.strip();
        Matcher name = WKT_NAME.matcher(text);
        if (name.find()) {
            Matcher authority = AUTHORITY.matcher(text);
            return authority.find() ? Optional.of(Integer.valueOf(authority.group(1))) : byName(name.group(1));
        }
        Matcher code = CODE.matcher(text);
        return code.matches() ? Optional.of(Integer.valueOf(code.group(1))) : byName(text);
    }

    /** The whole name, or else the part after the datum, if only one system has that. */
    private static Optional<Integer> byName(String name) {
        String wanted = bare(name);
        if (NICKNAMES.containsKey(wanted)) {
            return Optional.of(NICKNAMES.get(wanted));
        }
        List<Integer> partly = new ArrayList<>();
        for (Entry entry : ENTRIES.values()) {
            String full = bare(entry.name());
            if (full.equals(wanted)) {
                return Optional.of(entry.code());
            } else if (full.endsWith(wanted)
                    && bare(entry.name().substring(entry.name().indexOf('/') + 1))
                            .equals(wanted)) {
                partly.add(entry.code());
            }
        }
        return partly.size() == 1 ? Optional.of(partly.get(0)) : Optional.empty();
    }

    /** Esri writes GCS_WGS_1984 for WGS 84. */
    private static String bare(String name) {
        StringBuilder bare = new StringBuilder();
        name.toLowerCase(Locale.ROOT)
                .replace("gcs_", "")
                .replace("_19", "")
                .replace(" 19", "")
                .chars()
                .filter(Character::isLetterOrDigit)
                .forEach(bare::appendCodePoint);
        return bare.toString();
    }

    /** The system of the .prj file beside another file. One that is not known gives a warning. */
    static @Nullable CoordinateSystem beside(Path file, List<Problem> problems) {
        Optional<Document> document = FeatureFile.sibling(file, "prj").map(new Disk()::read);
        String text = document.stream()
                .flatMap(prj -> prj.lines().stream())
                .map(line -> line.text().strip())
                .collect(Collectors.joining());
        return text.isEmpty() ? null : declared(text, document.orElseThrow().place(0), problems);
    }

    static @Nullable CoordinateSystem declared(String text, Problem.Place place, List<Problem> problems) {
        Optional<CoordinateSystem> system = CoordinateSystem.find(text);
        if (system.isEmpty()) {
            Matcher name = WKT_NAME.matcher(text);
            String shown = name.find() ? name.group(1) : text.substring(0, Math.min(text.length(), 60));
            problems.add(Problem.warning("the coordinate system {0} is not recognised; give its EPSG code", shown)
                    .at(place));
        }
        return system.orElse(null);
    }
}
