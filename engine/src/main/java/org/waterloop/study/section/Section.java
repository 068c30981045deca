package org.waterloop.study.section;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.waterloop.model.ElementId;

/**
 * A part of the network that can only be shut off as a whole.
 *
 * @param index its place in {@link Sections#all()}
 * @param name S- and the first of its links' names, or N- and the name of a node that has valves on all sides. Neither the
 *     order of the model nor valves elsewhere change it.
 * @param length of its pipes, in metres
 */
public record Section(int index, String name, List<String> links, List<String> nodes, double length) {
    /** Shorter names come first, so that 9 comes before 10. */
    private static final Comparator<String> FIRST =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    public Section {
        links = List.copyOf(links);
        nodes = List.copyOf(nodes);
    }

    /** The link or node that it is named after. */
    public ElementId namesake() {
        return links.isEmpty()
                ? ElementId.node(Collections.min(nodes, FIRST))
                : ElementId.link(Collections.min(links, FIRST));
    }

    static String nameOf(List<String> links, List<String> nodes) {
        return links.isEmpty() ? "N-" + Collections.min(nodes, FIRST) : "S-" + Collections.min(links, FIRST);
    }
}
