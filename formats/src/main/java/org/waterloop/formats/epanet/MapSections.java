package org.waterloop.formats.epanet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.waterloop.formats.sections.Block;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Entry;
import org.waterloop.formats.sections.Phrase;
import org.waterloop.formats.sections.Row;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Drawing;
import org.waterloop.model.Element;
import org.waterloop.model.Link;
import org.waterloop.model.Model;
import org.waterloop.model.Node;
import org.waterloop.model.Point;
import org.waterloop.model.Table;

/** Reads and writes the sections that only the map needs. */
final class MapSections {
    private MapSections() {}

    static void read(Draft draft) {
        for (Row row : draft.rows("COORDINATES")) {
            row.claim(row.word(0));
            Node node = DetailReader.findOrTell(row, 0, Table.NODES);
            if (node != null) {
                draft.nodes().replace(node.withPosition(row.point(1)));
            }
        }
        readVertices(draft);
        List<Drawing.Label> labels = new ArrayList<>();
        for (Row row : draft.rows("LABELS")) {
            Point position = row.point(0);
            if (position != null) {
                row.claim(Entry.WHOLE_SECTION);
                labels.add(label(row, position));
            }
        }
        Drawing.Backdrop backdrop = Drawing.Backdrop.NONE;
        for (Row row : draft.rows("BACKDROP")) {
            backdrop = backdrop(row, backdrop);
        }
        draft.draw(new Drawing(List.of(), labels, backdrop));
    }

    private static void readVertices(Draft draft) {
        Map<String, List<Point>> vertices = new HashMap<>();
        for (Row row : draft.rows("VERTICES")) {
            Link link = DetailReader.findOrTell(row, 0, Table.LINKS);
            Point point = link == null ? null : row.point(1);
            if (link == null || point != null) {
                row.claim(row.word(0));
            }
            if (link != null && point != null) {
                vertices.computeIfAbsent(link.id(), name -> new ArrayList<>()).add(point);
            }
        }
        vertices.forEach((name, points) -> {
            Link link = Objects.requireNonNull(draft.links().find(name));
            draft.links().replace(link.withRoute(link.route().withVertices(points)));
        });
    }

    private static Drawing.Label label(Row row, Point position) {
        if (!row.line().isQuoted(2) && row.size() > 3 && row.draft().nodes().find(row.word(3)) == null) {
            return new Drawing.Label(position, row.line().from(2), null);
        }
        boolean anchored = row.has(3) && row.draft().nodes().find(row.word(3)) != null;
        return new Drawing.Label(position, row.word(2), anchored ? row.word(3) : null);
    }

    private static Drawing.Backdrop backdrop(Row row, Drawing.Backdrop soFar) {
        String file = soFar.file();
        Point lowerLeft = soFar.lowerLeft();
        Point upperRight = soFar.upperRight();
        Point offset = soFar.offset();
        String units = soFar.units();
        String keyword = Words.fold(row.word(0));
        switch (keyword) {
            case "FILE" -> file = row.line().from(1);
            case "UNITS" -> units = row.line().from(1);
            case "OFFSET" -> offset = Objects.requireNonNullElse(row.point(1), offset);
            case "DIMENSIONS" -> {
                lowerLeft = row.point(1);
                upperRight = row.point(3);
            }
            default -> row.notice("{0} is not known in [BACKDROP], so the line is not used", row.word(0));
        }
        row.claim(keyword);
        return new Drawing.Backdrop(file, lowerLeft, upperRight, offset, units);
    }

    static List<Block> blocks(Model model) {
        return List.of(
                Block.unordered(
                        "COORDINATES",
                        model.nodes().stream().map(node -> points(node, Stream.ofNullable(node.position())))),
                Block.unordered(
                        "VERTICES", model.links().stream().map(link -> points(link, link.route().vertices().stream()))),
                Block.whole("LABELS", model.drawing().labels().stream().map(MapSections::phrase)),
                Block.unordered(
                        "BACKDROP",
                        phrases(model.drawing().backdrop()).stream()
                                .map(phrase -> Entry.of(phrase.words().get(0), phrase))));
    }

    private static Entry points(Element element, Stream<Point> points) {
        return Entry.of(
                element.id(),
                points.map(Phrase.of(Words.quote(element.id()))::and).toList());
    }

    private static Phrase phrase(Drawing.Label label) {
        String text = Words.oneLine(label.text()).replace('"', '\'');
        return Phrase.of().and(label.position()).and('"' + text + '"').andName(label.anchor());
    }

    private static List<Phrase> phrases(Drawing.Backdrop backdrop) {
        List<Phrase> phrases = new ArrayList<>();
        if (backdrop.lowerLeft() != null && backdrop.upperRight() != null) {
            phrases.add(Phrase.of("DIMENSIONS").and(backdrop.lowerLeft()).and(backdrop.upperRight()));
        }
        if (!backdrop.units().isEmpty() && Words.canBeWord(backdrop.units())) {
            phrases.add(Phrase.of("UNITS").andName(backdrop.units()));
        }
        if (!backdrop.file().isEmpty() && Words.canBeWord(backdrop.file())) {
            phrases.add(Phrase.of("FILE").andName(backdrop.file()));
        }
        phrases.add(Phrase.of("OFFSET").and(backdrop.offset()));
        return phrases;
    }
}
