package org.waterloop.figures.export;

import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.FontMetrics;
import java.io.IOException;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.util.Matrix;

/** Writes the strings of one document as text that can be searched and selected. */
final class PdfText implements IPdfBoxGraphics2DFontTextDrawer {
    private record Block(String face, int style, int number) {}

    private final Map<Block, OutlineFont> fonts = new LinkedHashMap<>();

    /** Scripts whose letters join or change places are left to Java, which draws them as shapes. */
    @Override
    public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv page) {
        char[] letters = read(text).toCharArray();
        return !page.getFont().isTransformed() && !Font.textRequiresLayout(letters, 0, letters.length);
    }

    @Override
    public void drawText(AttributedCharacterIterator text, IFontTextDrawerEnv page) throws IOException {
        int[] letters = read(text).codePoints().toArray();
        PDPageContentStream out = page.getContentStream();
        page.applyPaint(page.getPaint(), null);
        out.beginText();
        out.setTextMatrix(Matrix.getScaleInstance(1, -1));
        int start = 0;
        for (int end = 1; end <= letters.length; end++) {
            int block = letters[start] / OutlineFont.BLOCK;
            if (end == letters.length || letters[end] / OutlineFont.BLOCK != block) {
                out.setFont(fontFor(page.getFont(), block), page.getFont().getSize2D());
                out.showText(new String(letters, start, end - start));
                start = end;
            }
        }
        out.endText();
    }

    @Override
    public FontMetrics getFontMetrics(Font font, IFontTextDrawerEnv page) {
        return page.getCalculationGraphics().getFontMetrics(font);
    }

    void completeFonts(PDDocument document) throws IOException {
        for (OutlineFont font : fonts.values()) {
            font.complete(document);
        }
    }

    private OutlineFont fontFor(Font font, int number) throws IOException {
        Block block = new Block(font.getName(), font.getStyle(), number);
        OutlineFont known = fonts.get(block);
        if (known == null) {
            known = new OutlineFont(font, number);
            fonts.put(block, known);
        }
        return known;
    }

    private static String read(CharacterIterator text) {
        StringBuilder letters = new StringBuilder();
        for (int index = text.getBeginIndex(); index < text.getEndIndex(); index++) {
            letters.append(text.setIndex(index));
        }
        text.first();
        return letters.toString();
    }
}
