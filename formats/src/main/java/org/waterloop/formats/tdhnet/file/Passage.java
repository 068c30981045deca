package org.waterloop.formats.tdhnet.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.sections.Findings;
import org.waterloop.model.Problem;

/** A heading with the lines under it. What no reader asks for is reported as skipped. */
public final class Passage {
    private final Heading heading;
    private final DataLine header;
    private final List<DataLine> lines = new ArrayList<>();
    private boolean asked;

    Passage(Heading heading, DataLine header) {
        this.heading = heading;
        this.header = header;
    }

    public Heading heading() {
        return heading;
    }

    /** The line with the {@code @}; its first field is the heading as it was written. */
    public DataLine header() {
        return header;
    }

    void add(DataLine line) {
        lines.add(line);
    }

    /** All lines that are not blank. Each counts as read once one of its fields is asked for. */
    public List<DataLine> lines() {
        asked = true;
        return Collections.unmodifiableList(lines);
    }

    /** The lines that start with a plus. */
    public List<DataLine> records() {
        return lines().stream().filter(DataLine::isRepeating).toList();
    }

    /** A line by its place, whether it starts with a plus, with an empty field or with neither. */
    public @Nullable DataLine single(int index) {
        return index < lines().size() ? lines.get(index) : null;
    }

    int lastLine() {
        return (lines.isEmpty() ? header : lines.get(lines.size() - 1)).line().number();
    }

    void reportSkipped(Findings findings) {
        List<DataLine> skipped = lines.stream().filter(line -> !line.isRead()).toList();
        if (heading == Heading.UNKNOWN) {
            findings.add(Problem.warning("section {0} is not known; it is kept, but not read", header.rest(0))
                    .at(header.place()));
        } else if (!asked && !skipped.isEmpty()) {
            findings.add(Problem.warning("section {0} has no meaning here; it is kept, but not read", header.rest(0))
                    .at(header.place()));
        } else {
            skipped.forEach(line -> findings.add((line.isRepeating()
                            ? Problem.warning("this line of {0} is not read", header.rest(0))
                            : Problem.warning("this line of {0} is not read: it does not start with +", header.rest(0)))
                    .at(line.place())));
        }
    }
}
