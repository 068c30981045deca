package org.waterloop.formats.tdhnet.file;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waterloop.formats.rewrite.Revision;
import org.waterloop.formats.sections.Findings;
import org.waterloop.formats.text.Document;

/**
 * Brings a file in line with an edited model. Only what is worded differently after the edit is touched, so fields, lines and
 * sections that are not read stay as they are.
 */
public final class Amendment {
    private final Document document;
    private final Revision revision;

    /** The line after which the next new one goes. */
    private int anchor;

    private Amendment(Document document, Revision revision) {
        this.document = document;
        this.revision = revision;
    }

    /**
     * Notes the changes in the revision.
     *
     * @param before the wording of the model that the file holds
     * @param after that of the edited model
     */
    public static void apply(DataFile file, Sheet before, Sheet after, Revision revision) {
        Amendment amendment = new Amendment(file.document(), revision);
        DataFile old = parse(before, file);
        DataFile wanted = parse(after, file);
        amendment.reviseNetwork(file, old, wanted);
        for (Part.Kind kind : List.of(Part.Kind.CONTROLS, Part.Kind.CHANGES)) {
            amendment.reviseParts(file.parts(kind), old.parts(kind), wanted.parts(kind));
        }
        amendment.anchor = file.document().lines().size();
        amendment.revise(
                outsideSets(file), passages(old, Part.Kind.LOOSE), passages(wanted, Part.Kind.LOOSE), passage -> false);
    }

    private static DataFile parse(Sheet sheet, DataFile file) {
        return new DataFile(Document.of(file.document().file(), sheet.bytes()), new Findings());
    }

    private static List<Passage> passages(DataFile file, Part.Kind kind) {
        return file.parts(kind).stream()
                .flatMap(part -> part.passages().stream())
                .toList();
    }

    /** The network's sections, and then those that may stand alone, wherever they do. */
    private static List<Passage> outsideSets(DataFile file) {
        return Stream.concat(
                        passages(file, Part.Kind.NETWORK).stream(),
                        file.parts().stream()
                                .filter(part -> part.kind() != Part.Kind.NETWORK)
                                .flatMap(part -> part.passages().stream())
                                .filter(passage -> passage.heading().standsAlone()))
                .toList();
    }

    private void reviseNetwork(DataFile file, DataFile old, DataFile wanted) {
        List<Passage> inside = passages(file, Part.Kind.NETWORK);
        revise(
                outsideSets(file),
                passages(old, Part.Kind.NETWORK),
                passages(wanted, Part.Kind.NETWORK),
                inside::contains);
        anchor = inside.get(inside.size() - 1).lastLine();
    }

    private void reviseParts(List<Part> present, List<Part> before, List<Part> after) {
        Map<Part, Part> inFile = pair(before, present);
        Map<Part, Part> earlier = pair(after, before);
        List<Part> unread = new ArrayList<>(present);
        unread.removeAll(inFile.values());
        for (Part part : after) {
            Part old = earlier.get(part);
            Part found = inFile.remove(old);
            if (old == null) {
                found = unread.stream()
                        .filter(other -> other.name().equals(part.name()))
                        .findFirst()
                        .orElse(null);
            }
            if (found != null) {
                revise(found.passages(), old == null ? List.of() : old.passages(), part.passages(), passage -> true);
                anchor = found.passages().get(found.passages().size() - 1).lastLine();
            } else if (old == null || !texts(withHeaders(old.passages())).equals(texts(withHeaders(part.passages())))) {
                insert(withHeaders(part.passages()));
            }
        }
        for (Part gone : inFile.values()) {
            remove(withHeaders(gone.passages().stream()
                    .filter(passage -> passage.heading() != Heading.UNKNOWN)
                    .toList()));
        }
    }

    /** By name, and those that are left by their place, as after a change of name. */
    private static Map<Part, Part> pair(List<Part> parts, List<Part> others) {
        Map<Part, Part> pairs = new HashMap<>();
        List<Part> free = new ArrayList<>(others);
        for (Part part : parts) {
            free.stream()
                    .filter(other -> other.name().equals(part.name()))
                    .findFirst()
                    .ifPresent(other -> pairs.put(part, other));
            free.remove(pairs.get(part));
        }
        for (int index = 0; index < Math.min(parts.size(), others.size()); index++) {
            if (!pairs.containsKey(parts.get(index)) && free.remove(others.get(index))) {
                pairs.put(parts.get(index), others.get(index));
            }
        }
        return pairs;
    }

    /** New sections follow the last one that passes the test. */
    private void revise(List<Passage> present, List<Passage> before, List<Passage> after, Predicate<Passage> canLead) {
        Set<Heading> headings = new LinkedHashSet<>();
        Stream.concat(after.stream(), before.stream()).forEach(passage -> headings.add(passage.heading()));
        headings.remove(Heading.END_MARKER);
        for (Heading heading : headings) {
            List<Passage> found = under(heading, present);
            List<Passage> old = under(heading, before);
            List<Passage> wanted = under(heading, after);
            if (found.isEmpty() && !texts(withHeaders(old)).equals(texts(withHeaders(wanted)))) {
                insert(withHeaders(wanted));
            } else if (!found.isEmpty()) {
                int outer = anchor;
                anchor = found.get(0).header().line().number();
                reviseSection(heading, lines(found), lines(old), lines(wanted));
                Passage last = found.get(found.size() - 1);
                anchor = canLead.test(last) ? Math.max(outer, last.lastLine()) : outer;
            }
        }
    }

    private void reviseSection(Heading heading, List<DataLine> present, List<DataLine> before, List<DataLine> after) {
        boolean repeating = heading.opens() == null
                && Stream.concat(before.stream(), after.stream()).allMatch(DataLine::isRepeating);
        Map<List<String>, List<DataLine>> found = byKey(
                heading,
                repeating ? present.stream().filter(DataLine::isRepeating).toList() : present);
        Map<List<String>, List<DataLine>> old = byKey(heading, before);
        byKey(heading, after).forEach((key, wanted) -> {
            List<DataLine> lines = found.getOrDefault(key, List.of());
            List<DataLine> earlier = Objects.requireNonNullElse(old.remove(key), List.of());
            if (!lines.isEmpty()) {
                anchor = lines.get(lines.size() - 1).line().number();
            }
            if (texts(earlier).equals(texts(wanted))) {
                return;
            }
            if (hasFields(heading, wanted) && earlier.size() == wanted.size() && lines.size() >= wanted.size()) {
                IntStream.range(0, wanted.size())
                        .forEach(index -> patch(lines.get(index), earlier.get(index), wanted.get(index)));
            } else {
                remove(lines);
                insert(wanted);
            }
        });
        old.keySet().forEach(key -> remove(found.getOrDefault(key, List.of())));
    }

    /** Lists of points, whose order in the file may differ, and free text are replaced as a whole. */
    private static boolean hasFields(Heading heading, List<DataLine> lines) {
        return heading.keyFields() > 0
                ? lines.size() == 1
                : EnumSet.of(Heading.SYSTEM, Heading.OPTIONS, Heading.EPS, Heading.QUALITY)
                        .contains(heading);
    }

    private void patch(DataLine line, DataLine before, DataLine after) {
        SortedMap<Integer, String> changed = new TreeMap<>();
        for (int index = 0; index < Math.max(before.size(), after.size()); index++) {
            if (!before.text(index).equals(after.text(index))) {
                changed.put(index, after.text(index));
            }
        }
        revision.replace(document, line.line(), line.with(changed));
    }

    private static Map<List<String>, List<DataLine>> byKey(Heading heading, List<DataLine> lines) {
        return lines.stream()
                .collect(Collectors.groupingBy(
                        line -> IntStream.range(0, heading.keyFields())
                                .mapToObj(line::text)
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    private void insert(List<DataLine> lines) {
        if (!lines.isEmpty()) {
            revision.insert(document, anchor, texts(lines));
        }
    }

    private void remove(List<DataLine> lines) {
        lines.forEach(line -> revision.remove(document, line.line()));
    }

    private static List<Passage> under(Heading heading, List<Passage> passages) {
        return passages.stream().filter(passage -> passage.heading() == heading).toList();
    }

    private static List<DataLine> lines(List<Passage> passages) {
        return passages.stream().flatMap(passage -> passage.lines().stream()).toList();
    }

    private static List<DataLine> withHeaders(List<Passage> passages) {
        return passages.stream()
                .flatMap(passage -> Stream.concat(Stream.of(passage.header()), passage.lines().stream()))
                .toList();
    }

    private static List<String> texts(List<DataLine> lines) {
        return lines.stream().map(line -> line.line().text()).toList();
    }
}
