package org.waterloop.formats.aleid;

import java.util.ArrayList;
import java.util.List;
import org.waterloop.formats.sections.Block;
import org.waterloop.formats.sections.Draft;
import org.waterloop.formats.sections.Entry;
import org.waterloop.formats.sections.Phrase;
import org.waterloop.formats.sections.Row;
import org.waterloop.model.Drawing;
import org.waterloop.model.Point;

/** Reads and writes the lines of the background: rows of coordinates, with an asterisk between one line and the next. */
final class Contours {
    private static final String LINE = "LINE";
    private static final String BREAK = "*";

    private Contours() {}

    static void read(Draft draft) {
        List<List<Point>> lines = new ArrayList<>();
        Row pendingBreak = null;
        for (Row row : draft.rows(LINE)) {
            if (row.is(0, BREAK)) {
                row.endsAt(1);
                pendingBreak = row;
                continue;
            }
            Point point = row.point(0);
            row.endsAt(2);
            if (point == null) {
                continue;
            }
            // Only an asterisk that parts two lines says something that the model holds.
            if (pendingBreak != null && !lines.isEmpty()) {
                pendingBreak.claim(Entry.WHOLE_SECTION);
            }
            if (pendingBreak != null || lines.isEmpty()) {
                lines.add(new ArrayList<>());
            }
            pendingBreak = null;
            row.claim(Entry.WHOLE_SECTION);
            lines.get(lines.size() - 1).add(point);
        }
        draft.draw(Drawing.EMPTY.withLines(lines));
    }

    static Block block(Drawing drawing) {
        List<Phrase> phrases = new ArrayList<>();
        for (List<Point> line : drawing.lines()) {
            if (!phrases.isEmpty() && !line.isEmpty()) {
                phrases.add(Phrase.of(BREAK));
            }
            line.forEach(point -> phrases.add(Phrase.of().and(point)));
        }
        return Block.whole(LINE, phrases.stream());
    }
}
