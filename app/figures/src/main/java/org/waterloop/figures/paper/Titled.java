package org.waterloop.figures.paper;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.waterloop.figures.paint.Figure;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.paint.Palette;
import org.waterloop.figures.paint.Wrapping;
import org.waterloop.figures.printable.Printable;

/** A figure on white, below its title and caption. */
public record Titled(String title, String caption, Figure body, double margin) implements Figure {
    /** The size of a picture in a file or on the clipboard, in points. */
    public static final int WIDTH = 1120;

    public static final int HEIGHT = 760;

    private static final double HEADER = 48;
    private static final double LINE = 16;

    private static final Lettering TITLE =
            new Lettering(Lettering.HEADING.font().deriveFont(17f));

    /** A picture that stands alone, without a page around it. */
    public static Titled of(Printable.Picture picture) {
        return new Titled(picture.title(), picture.caption(), picture.figure(), 20);
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height) {
        Palette palette = Palette.LIGHT;
        double room = width - 2 * margin;
        graphics.setColor(palette.paper());
        graphics.fill(new Rectangle2D.Double(0, 0, width, height));
        TITLE.write(graphics, palette.ink(), Wrapping.shortened(TITLE, title, room), margin, margin + 17);
        double tall = height - 2 * margin;
        double baseline = margin + 36;
        for (String line : lines(caption, room, tall)) {
            Lettering.BODY.write(graphics, palette.faintInk(), line, margin, baseline);
            baseline += LINE;
        }
        double header = header(caption, room, tall);
        place(body, graphics, new Rectangle2D.Double(margin, margin + header, room, tall - header));
    }

    /** The height that the title and the caption take of a box of this size. */
    static double header(String caption, double width, double height) {
        return HEADER + LINE * Math.max(0, lines(caption, width, height).size() - 1);
    }

    /** A caption takes a third of the height at most, so that the body always has room. */
    private static List<String> lines(String caption, double width, double height) {
        return Wrapping.lines(Lettering.BODY, caption, width, Math.max(1, (int) (height / 3 / LINE)));
    }

    /** Paints a figure in a box that it cannot leave. */
    static void place(Figure figure, Graphics2D graphics, Rectangle2D box) {
        Graphics2D inner = (Graphics2D) graphics.create();
        try {
            inner.clip(box);
            inner.translate(box.getX(), box.getY());
            figure.paint(inner, box.getWidth(), box.getHeight());
        } finally {
            inner.dispose();
        }
    }
}
