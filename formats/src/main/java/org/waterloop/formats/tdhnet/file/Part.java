package org.waterloop.formats.tdhnet.file;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sections from an opening heading up to its End_Marker, or those that stand between such parts.
 *
 * @param passages the first is the opening one; an End_Marker is the last
 */
public record Part(Kind kind, List<Passage> passages) {
    /** What a part holds. */
    public enum Kind {
        NETWORK,
        CONTROLS,
        CHANGES,
        LOOSE
    }

    /** The first line under the opening heading, which counts as read; null if there is none. */
    public @Nullable DataLine first() {
        return kind == Kind.LOOSE ? null : passages.get(0).single(0);
    }

    /** The first field of that line. */
    public String name() {
        DataLine first = first();
        return first == null ? "" : first.text(0);
    }

    List<Passage> all(Heading heading) {
        return passages.stream().filter(passage -> passage.heading() == heading).toList();
    }

    /** The repeating records of all sections with this heading. */
    public List<DataLine> records(Heading heading) {
        return all(heading).stream()
                .flatMap(passage -> passage.records().stream())
                .toList();
    }

    /** A line that need not start with a plus, from the last section with this heading. */
    public @Nullable DataLine single(Heading heading, int index) {
        List<Passage> found = all(heading);
        return found.isEmpty() ? null : found.get(found.size() - 1).single(index);
    }
}
