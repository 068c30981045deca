package org.waterloop.figures.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.Locale;
import java.util.stream.Stream;

/** A size and weight of the figures' typeface, which places text by its baseline. */
public record Lettering(Font font) {
    /** The first of the preferred typefaces that this computer has. */
    public static final String FAMILY = Stream.of("Inter", "Segoe UI", "Helvetica Neue", "Noto Sans", "Liberation Sans")
            .filter(name -> new Font(name, Font.PLAIN, 1).getFamily(Locale.ROOT).equals(name))
            .findFirst()
            .orElse(Font.SANS_SERIF);

    public static final Lettering HEADING = of(Font.BOLD, 13);
    public static final Lettering BODY = of(Font.PLAIN, 12);
    public static final Lettering SMALL = of(Font.PLAIN, 11);
    public static final Lettering NAME = of(Font.BOLD, 11);

    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    private static Lettering of(int style, int size) {
        return new Lettering(new Font(FAMILY, style, size));
    }

    public double width(String text) {
        return font.getStringBounds(text, EXACT).getWidth();
    }

    public void write(Graphics2D graphics, Color colour, String text, double x, double baseline) {
        graphics.setFont(font);
        graphics.setColor(colour);
        graphics.drawString(text, (float) x, (float) baseline);
    }

    /** Text with a rim in the colour of the ground, so that it can be read on top of lines. */
    public void writeOver(Graphics2D graphics, Palette palette, String text, double x, double baseline) {
        graphics.setColor(palette.ground());
        graphics.setStroke(new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(font.createGlyphVector(EXACT, text).getOutline((float) x, (float) baseline));
        write(graphics, palette.ink(), text, x, baseline);
    }
}
