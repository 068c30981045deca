package org.waterloop.desktop.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;

/** A page of the manual, cut at its headings. */
record Page(String path, List<Section> sections) {
    /**
     * A heading and what follows it.
     *
     * @param level 1 for the title of the page
     * @param blocks without the heading
     * @param words those of the blocks, for searching
     */
    record Section(Place place, int level, String heading, List<Node> blocks, String words) {}

    /** Anchors are made as GitHub makes them, so that a link works in both. */
    static Page parse(String path, String markdown) {
        List<List<Node>> parts = new ArrayList<>();
        for (Node block : Markdown.children(Markdown.parse(markdown))) {
            if (block instanceof Heading || parts.isEmpty()) {
                parts.add(new ArrayList<>());
            }
            parts.get(parts.size() - 1).add(block);
        }
        Map<String, Integer> seen = new HashMap<>();
        List<Section> sections = new ArrayList<>();
        for (List<Node> part : parts) {
            String heading = Markdown.words(part.get(0));
            String anchor = heading.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N} _-]", "")
                    .replace(' ', '-');
            int repeats = seen.merge(anchor, 1, Integer::sum) - 1;
            List<Node> blocks = List.copyOf(part.subList(1, part.size()));
            sections.add(new Section(
                    new Place(path, repeats == 0 ? anchor : anchor + "-" + repeats),
                    // The licence is plain text, whose first line is its title.
                    part.get(0) instanceof Heading marked ? marked.getLevel() : 1,
                    heading,
                    blocks,
                    blocks.stream().map(Markdown::words).collect(Collectors.joining(" "))));
        }
        return new Page(path, List.copyOf(sections));
    }

    String title() {
        return sections.get(0).heading();
    }

    <N extends Node> List<N> all(Class<N> kind) {
        return sections.stream()
                .flatMap(section -> section.blocks().stream())
                .flatMap(block -> Markdown.all(block, kind).stream())
                .toList();
    }
}
