package org.waterloop.figures.paper;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.paint.Palette;
import org.waterloop.figures.paint.Wrapping;
import org.waterloop.figures.printable.Passage;

/** Passages one below the other, over as many pages as they take. */
final class DocumentLayout {
    private static final double LINE = 17;
    private static final double GAP = 8;
    private static final double LABEL_SHARE = 0.27;

    /** With less room than this, a table starts on the next page. */
    private static final double LEAST_TABLE = 90;

    private final Sheet sheet;
    private final Numerals numerals;
    private final List<List<Strip>> pages = new ArrayList<>();
    private final List<Strip> waitingTitles = new ArrayList<>();
    private double used;

    private DocumentLayout(Sheet sheet, Numerals numerals) {
        this.sheet = sheet;
        this.numerals = numerals;
        turnPage();
    }

    static Body of(List<Passage> passages, Numerals numerals, Sheet sheet) {
        DocumentLayout layout = new DocumentLayout(sheet, numerals);
        passages.forEach(layout::add);
        return new Body(sheet, layout.pages.size(), page -> (graphics, width, height) -> {
            double top = 0;
            for (Strip strip : layout.pages.get(page)) {
                Titled.place(strip.figure(), graphics, new Rectangle2D.Double(0, top, width, strip.height()));
                top += strip.height();
            }
        });
    }

    private void add(Passage passage) {
        if (passage instanceof Passage.Title title) {
            waitingTitles.add(new Strip(
                    LINE + 2 * GAP,
                    (graphics, width, height) ->
                            Lettering.HEADING.write(graphics, Palette.LIGHT.ink(), title.text(), 0, height - GAP)));
            return;
        }
        if (passage instanceof Passage.Paragraph paragraph) {
            write("", paragraph.text(), 0);
        } else if (passage instanceof Passage.Fact fact) {
            write(fact.label(), fact.text(), LABEL_SHARE * sheet.bodyWidth());
        } else if (passage instanceof Passage.Plate plate) {
            double largest = Math.min(sheet.bodyWidth(), 0.85 * sheet.bodyHeight());
            makeRoom(0.6 * largest);
            place(new Strip(Math.min(largest, room()), plate.figure()));
        } else if (passage instanceof Passage.Rows rows) {
            makeRoom(LEAST_TABLE);
            TableLayout.strips(rows.table(), numerals, sheet, room()).forEach(this::place);
        }
        double gap = passage instanceof Passage.Fact ? GAP / 2 : GAP;
        pages.get(pages.size() - 1).add(new Strip(gap, (graphics, width, height) -> {}));
        used += gap;
    }

    private void write(String label, String text, double indent) {
        List<String> labels = label.isEmpty() ? List.of() : Wrapping.lines(Lettering.BODY, label, indent - GAP);
        List<String> lines = Wrapping.lines(Lettering.BODY, text, sheet.bodyWidth() - indent - 1);
        int count = Math.max(labels.size(), lines.size());
        makeRoom(LINE * Math.min(count, 4));
        for (int line = 0; line < count; line++) {
            String left = line < labels.size() ? labels.get(line) : "";
            String right = line < lines.size() ? lines.get(line) : "";
            place(new Strip(LINE, (graphics, width, height) -> {
                Lettering.BODY.write(graphics, Palette.LIGHT.faintInk(), left, 0, LINE - 4);
                Lettering.BODY.write(graphics, Palette.LIGHT.ink(), right, indent, LINE - 4);
            }));
        }
    }

    private double room() {
        return sheet.bodyHeight()
                - used
                - waitingTitles.stream().mapToDouble(Strip::height).sum();
    }

    private void makeRoom(double height) {
        if (used > 0 && height > room() + 1e-6) {
            turnPage();
        }
    }

    private void place(Strip strip) {
        makeRoom(strip.height());
        used = sheet.bodyHeight() - room() + strip.height();
        pages.get(pages.size() - 1).addAll(waitingTitles);
        pages.get(pages.size() - 1).add(strip);
        waitingTitles.clear();
    }

    private void turnPage() {
        pages.add(new ArrayList<>());
        used = 0;
    }
}
