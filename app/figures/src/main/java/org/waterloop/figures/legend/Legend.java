package org.waterloop.figures.legend;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.waterloop.figures.paint.Figure;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.paint.Palette;

/**
 * A card that says what the colours of a map mean.
 *
 * @param note a last line in small print; may be empty
 */
public record Legend(String title, List<Entry> entries, String note, Palette palette) implements Figure {
    /** The height of the band with the title, whose right end stays free for a button. */
    public static final double TITLE_HEIGHT = 32;

    static final double ROW = 21;
    static final double BASELINE = 14;

    private static final double MARGIN = 12;
    private static final double TEXT_INDENT = 44;

    /** A colour and its meaning. */
    public record Entry(Color colour, String text, Mark mark) {
        public Entry(Color colour, String text) {
            this(colour, text, Mark.BLOCK);
        }

        double width() {
            return TEXT_INDENT + Lettering.BODY.width(text);
        }

        void paint(Graphics2D graphics, Palette palette, double left, double top) {
            graphics.setColor(colour);
            graphics.fill(mark.around(left + MARGIN + 11, top + 9));
            Lettering.BODY.write(graphics, palette.ink(), text, left + TEXT_INDENT, top + BASELINE);
        }
    }

    /** The shape in which a colour is shown. */
    public enum Mark {
        BLOCK(22, 10, 6),
        DOT(11, 11, 11),
        LINE(22, 4, 4),
        DASHES(22, 2, 0),
        BOW_TIE(12, 10, 0);

        private final double width;
        private final double height;
        private final double rounding;

        Mark(double width, double height, double rounding) {
            this.width = width;
            this.height = height;
            this.rounding = rounding;
        }

        private Shape around(double x, double y) {
            if (this == DASHES) {
                Path2D dashes = new Path2D.Double();
                for (double left = x - width / 2; left < x + width / 2; left += 8) {
                    dashes.append(new Rectangle2D.Double(left, y - height / 2, 5, height), false);
                }
                return dashes;
            }
            if (this == BOW_TIE) {
                Path2D tie = new Path2D.Double();
                tie.moveTo(x - width / 2, y - height / 2);
                tie.lineTo(x + width / 2, y + height / 2);
                tie.lineTo(x + width / 2, y - height / 2);
                tie.lineTo(x - width / 2, y + height / 2);
                return tie;
            }
            return new RoundRectangle2D.Double(x - width / 2, y - height / 2, width, height, rounding, rounding);
        }
    }

    public Legend {
        entries = List.copyOf(entries);
    }

    public double width() {
        double widest = Math.max(Lettering.HEADING.width(title) + 24, Lettering.SMALL.width(note)) + MARGIN;
        for (Entry entry : entries) {
            widest = Math.max(widest, entry.width());
        }
        return Math.ceil(Math.max(168, widest + MARGIN));
    }

    public double height() {
        return TITLE_HEIGHT + ROW * entries.size() + (note.isEmpty() ? 8 : 27);
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height) {
        Shape card = new RoundRectangle2D.Double(0.5, 0.5, width - 1, height - 1, 14, 14);
        graphics.setColor(palette.paper());
        graphics.fill(card);
        graphics.setColor(palette.rule());
        graphics.setStroke(new BasicStroke(1));
        graphics.draw(card);
        Lettering.HEADING.write(graphics, palette.ink(), title, MARGIN, 22);
        double top = TITLE_HEIGHT;
        for (Entry entry : entries) {
            entry.paint(graphics, palette, 0, top);
            top += ROW;
        }
        Lettering.SMALL.write(graphics, palette.faintInk(), note, MARGIN, top + 15);
    }
}
