package org.waterloop.figures.paper;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.paint.Figure;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.paint.Palette;
import org.waterloop.figures.paint.Wrapping;
import org.waterloop.figures.printable.Printable;

/** Something printable, divided over pages. The preview, the printer and the PDF file all draw these. */
public final class Pages {
    /** Printers and PDF count 72 points to the inch, and figures 96. */
    private static final double TO_PRINTERS_POINTS = 72.0 / 96;

    private final Printable content;
    private final String footer;
    private final Body body;

    /**
     * Reads every row of a table, to find the widths of its columns.
     *
     * @param footer stands beside the page number, such as the name of the project
     */
    public Pages(Printable content, PageSetup setup, String footer, Numerals numerals) {
        this.content = content;
        this.footer = footer;
        DoubleFunction<Sheet> sheetFor = width -> sheetFor(setup, width, content.caption());
        if (content instanceof Printable.Table table) {
            body = TableLayout.of(table, numerals, sheetFor);
        } else if (content instanceof Printable.Text text) {
            body = TextLayout.of(text.lines(), sheetFor);
        } else if (content instanceof Printable.Document document) {
            body = DocumentLayout.of(document.passages().get(), numerals, new Sheet(setup, false, content.caption()));
        } else {
            Figure figure = ((Printable.Picture) content).figure();
            body = new Body(sheetFor.apply(Double.POSITIVE_INFINITY), 1, page -> figure);
        }
    }

    private static Sheet sheetFor(PageSetup setup, double neededWidth, String caption) {
        return new Sheet(
                setup,
                switch (setup.orientation()) {
                    case PORTRAIT -> false;
                    case LANDSCAPE -> true;
                    case AUTOMATIC -> neededWidth > new Sheet(setup, false, caption).bodyWidth();
                },
                caption);
    }

    public String title() {
        return content.title();
    }

    /** At least one. */
    public int count() {
        return body.pageCount();
    }

    public PageSetup.Paper paper() {
        return body.sheet().setup().paper();
    }

    public boolean isLandscape() {
        return body.sheet().landscape();
    }

    /** In points of 1/72 inch. */
    public double width() {
        return body.sheet().width() * TO_PRINTERS_POINTS;
    }

    public double height() {
        return body.sheet().height() * TO_PRINTERS_POINTS;
    }

    /** A page, counted from 0, which scales to the width that it is painted at. */
    public Figure page(int index) {
        Objects.checkIndex(index, count());
        Sheet sheet = body.sheet();
        return (graphics, width, height) -> {
            Graphics2D scaled = (Graphics2D) graphics.create();
            try {
                scaled.scale(width / sheet.width(), width / sheet.width());
                scaled.setColor(Palette.LIGHT.paper());
                scaled.fill(new Rectangle2D.Double(0, 0, sheet.width(), sheet.height()));
                Titled.place((inner, across, down) -> paint(inner, index, across, down), scaled, sheet.withinMargins());
            } finally {
                scaled.dispose();
            }
        };
    }

    private void paint(Graphics2D graphics, int index, double width, double height) {
        new Titled(content.title(), content.caption(), body.page().apply(index), 0)
                .paint(graphics, width, height - Sheet.FOOTER);
        Lettering small = Lettering.SMALL;
        String number = (index + 1) + " / " + count();
        double left = width - small.width(number) - 1;
        small.write(graphics, Palette.LIGHT.faintInk(), Wrapping.shortened(small, footer, left - 20), 0, height - 4);
        small.write(graphics, Palette.LIGHT.faintInk(), number, left, height - 4);
    }
}
