package org.waterloop.figures.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.waterloop.figures.paint.Figure;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.paint.Palette;
import org.waterloop.figures.paint.Wrapping;

/** Key figures in rows of boxes: the dashboard as it goes on paper. */
public record Cards(List<Card> cards, Palette palette) implements Figure {
    private static final double GAP = 10;
    private static final double WIDTH = 160;
    private static final double HEIGHT = 96;
    private static final double INSET = 11;
    private static final Lettering LARGE =
            new Lettering(Lettering.HEADING.font().deriveFont(20f));

    /** One box; the value has its unit. */
    public record Card(String title, String value, String detail) {}

    @Override
    public void paint(Graphics2D page, double width, double height) {
        // More columns make all cards smaller, until the rows fit.
        int columns = Math.max(1, Math.min(cards.size(), (int) (width / (WIDTH + GAP))));
        while (columns < cards.size()
                && Math.ceil((double) cards.size() / columns) * (HEIGHT + GAP) * width / (columns * (WIDTH + GAP))
                        > height) {
            columns++;
        }
        double scale = Math.min(width / (columns * (WIDTH + GAP)), height / (HEIGHT + GAP));
        for (int index = 0; index < cards.size(); index++) {
            int row = index / columns;
            Graphics2D graphics = (Graphics2D) page.create();
            graphics.scale(scale, scale);
            graphics.translate(GAP / 2 + (index % columns) * (WIDTH + GAP), GAP / 2 + row * (HEIGHT + GAP));
            paintCard(graphics, cards.get(index));
            graphics.dispose();
        }
    }

    private void paintCard(Graphics2D graphics, Card card) {
        double room = WIDTH - 2 * INSET;
        graphics.setColor(palette.rule());
        graphics.setStroke(new BasicStroke(1));
        graphics.draw(new RoundRectangle2D.Double(0, 0, WIDTH, HEIGHT, 10, 10));
        Lettering.NAME.write(
                graphics, palette.faintInk(), Wrapping.shortened(Lettering.NAME, card.title(), room), INSET, 20);
        LARGE.write(graphics, palette.ink(), Wrapping.shortened(LARGE, card.value(), room), INSET, 47);
        List<String> lines = card.detail()
                .lines()
                .flatMap(line -> Wrapping.lines(Lettering.SMALL, line, room).stream())
                .toList();
        for (int line = 0; line < Math.min(lines.size(), 3); line++) {
            Lettering.SMALL.write(graphics, palette.faintInk(), lines.get(line), INSET, 64 + 13.0 * line);
        }
    }
}
