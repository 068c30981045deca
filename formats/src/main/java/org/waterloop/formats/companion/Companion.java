package org.waterloop.formats.companion;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Disk;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Endings;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.ElementId;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;

/** The companion file of one project as it was read, which need not exist. */
public final class Companion {
    private static final String MARK = "WATERLOOP";
    private static final int VERSION = 1;
    private static final String NAME = "name";
    private static final String HEADING =
            "; What the files beside this one cannot say, in SI units. Keep it with them.";

    private final Path file;
    private final List<Problem> problems = new ArrayList<>();

    /** The lines that were applied, without their comments, each with its full text. */
    private final List<Line> applied = new ArrayList<>();

    /** Comments, and lines that could not be used, which a save turns into comments. */
    private final List<String> kept = new ArrayList<>();

    private @Nullable Document document;
    private boolean understood = true;
    private boolean translated;
    private Model model;

    private Companion(Path file, Model base) {
        this.file = file;
        this.model = base;
    }

    /**
     * Lays the file over a model.
     *
     * @param file is also found in another letter case
     * @param base what the format's own files say
     */
    public static Companion read(Path file, Disk disk, Model base) {
        Optional<Path> found = disk.beside(file, Disk.nameOf(file));
        Companion companion = new Companion(found.orElse(file), base);
        try {
            found.ifPresent(path -> companion.read(disk.read(path)));
        } catch (ProblemException unreadable) {
            companion.understood = false;
            companion.problems.addAll(unreadable.problems());
        }
        return companion;
    }

    /** Whether a file of a project is its companion. */
    public static boolean isOne(Path file) {
        return Endings.has(file, ".WLX");
    }

    /** Content that takes the place of a companion file that is there, for a project that starts afresh. */
    public static Map<Path, byte[]> emptied(Path file, Disk disk) {
        return disk.beside(file, Disk.nameOf(file))
                .map(found -> Map.of(found, bytes(List.of(), "\r\n")))
                .orElse(Map.of());
    }

    private void read(Document source) {
        document = source;
        List<Line> names = new ArrayList<>();
        List<Line> additions = new ArrayList<>();
        List<Line> wayBack = new ArrayList<>();
        boolean marked = false;
        for (Line line : source.lines()) {
            if (line.size() == 0) {
                if (line.hasComment() && !line.text().equals(HEADING)) {
                    kept.add(line.text());
                }
            } else if (marked && line.from(0).equals(Original.KEYWORD)) {
                translated = true;
            } else if (marked) {
                (line.word(0).equals(NAME) ? names : translated ? wayBack : additions).add(line);
            } else {
                checkVersion(line, source.place(line.number()));
                marked = true;
            }
        }
        Map<ElementId, String> originals = new HashMap<>();
        Set<ElementId> given = new HashSet<>();
        names.forEach(line -> apply(named -> readName(named, originals, given), line, source.place(line.number())));
        Amender amender = new Amender(new Aliases(originals).applyTo(model));
        additions.forEach(line -> apply(amender::apply, line, source.place(line.number())));
        Original original = new Original(amender.result(), wayBack, source);
        wayBack.forEach(line -> note(line, original.uses(line)));
        problems.addAll(original.problems());
        model = original.model();
    }

    private void readName(Line line, Map<ElementId, String> originals, Set<ElementId> given) {
        ValueReader words = new ValueReader(line);
        words.skip(NAME);
        Table<?> table = words.<Table<?>>lookUp("a table", Table::withKey);
        ElementId written = new ElementId(table, words.read(String.class));
        String name = words.read(String.class);
        words.expectEnd();
        if (model.find(written).isEmpty() || model.all(table).has(name) || !given.add(new ElementId(table, name))) {
            throw Amender.changedSince();
        }
        originals.put(written, name);
    }

    private void note(Line line, boolean used) {
        if (used) {
            applied.add(line);
        } else {
            kept.add("; not used: " + line.text());
        }
    }

    /** Whether the format's own files hold a {@link Translation}, as they then do after each save. */
    public boolean isTranslated() {
        return translated;
    }

    private static void checkVersion(Line line, Problem.Place place) {
        if (!line.word(0).equals(MARK) || !Numbers.isDigits(line.word(1))) {
            throw new ProblemException(
                    Problem.error("expected {0} and a version, not {1}; this is no companion file", MARK, line.word(0))
                            .at(place));
        }
        if (!(Numbers.parse(line.word(1)) <= VERSION)) {
            throw new ProblemException(Problem.error(
                            "this file has version {0}, and this Waterloop reads up to version {1}; use a newer Waterloop",
                            line.word(1), VERSION)
                    .at(place));
        }
    }

    private void apply(Consumer<Line> reader, Line line, Problem.Place place) {
        try {
            reader.accept(line);
            note(line, true);
        } catch (ProblemException unfit) {
            unfit.problems().forEach(problem -> problems.add(problem.at(place)));
            note(line, false);
        }
    }

    /** The base model with all that this file adds. */
    public Model model() {
        return model;
    }

    public List<Problem> problems() {
        return Collections.unmodifiableList(problems);
    }

    /** Empty if there is no such file. */
    public Optional<Document> document() {
        return Optional.ofNullable(document);
    }

    /** Lines that say how two models differ by more than rounding; none if they are the same. */
    public static List<String> differences(Model base, Model wanted) {
        return Differences.between(base, wanted);
    }

    /** The new content of this file, unless it already says all that the base model lacks of the wanted one. */
    public Map<Path, byte[]> changes(Model base, Translation translation, Model wanted, String lineEnd) {
        if (!understood) {
            throw new ProblemException(problems);
        }
        List<String> needed = linesFor(base, translation, wanted);
        List<String> said =
                needed.stream().filter(line -> !line.equals(Original.KEYWORD)).toList();
        if (said.equals(applied.stream().map(line -> line.from(0)).toList()) && problems.isEmpty()) {
            return Map.of();
        }
        Map<String, String> commented = new HashMap<>();
        applied.forEach(line -> commented.put(line.from(0), line.text()));
        List<String> lines = new ArrayList<>(kept);
        needed.forEach(line -> lines.add(commented.getOrDefault(line, line)));
        String end = document == null ? lineEnd : document.lineEnd();
        return Map.of(file, bytes(lines, end.isEmpty() ? "\r\n" : end));
    }

    private List<String> linesFor(Model base, Translation translation, Model wanted) {
        Aliases originals = translation.aliases().reversedFor(base);
        List<String> lines = new ArrayList<>();
        originals
                .names()
                .forEach((id, name) -> lines.add(
                        String.join(" ", NAME, id.table().key(), ValueWriter.text(id.name()), ValueWriter.text(name))));
        Model named = originals.applyTo(base);
        List<String> additions = Differences.between(named, translation.model());
        lines.addAll(additions);
        boolean altered = !translation.model().equals(wanted);
        if (translated || altered || !originals.names().isEmpty()) {
            lines.add(Original.KEYWORD);
        }
        if (altered) {
            lines.addAll(Differences.between(WholeModel.amended(named, additions), wanted));
        }
        return lines;
    }

    private static byte[] bytes(List<String> lines, String end) {
        return Stream.concat(Stream.of(MARK + " " + VERSION, HEADING), lines.stream())
                .collect(Collectors.joining(end, "", end))
                .getBytes(StandardCharsets.UTF_8);
    }
}
