package org.waterloop.figures.export;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.Locale;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.util.Matrix;

/**
 * One block of 256 characters of a typeface, as a PDF font made of the outlines that Java draws. PDFBox embeds only
 * TrueType files, and Java does not tell which file a letter comes from. This way any letter that the screen shows has
 * the same shape and width in the file, and is still text.
 */
final class OutlineFont extends PDType3Font {
    static final int BLOCK = 256;
    private static final int EM = 1000;
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    private final Font font;
    private final int first;
    private final BitSet used = new BitSet();

    OutlineFont(Font font, int block) throws IOException {
        super(new COSDictionary());
        this.font = font.deriveFont((float) EM);
        this.first = block * BLOCK;
    }

    @Override
    protected byte[] encode(int character) {
        used.set(character - first);
        return new byte[] {(byte) (character - first)};
    }

    /** Adds the letters that were used, so it comes after the last page. */
    void complete(PDDocument document) throws IOException {
        COSDictionary letters = new COSDictionary();
        COSArray names = new COSArray();
        COSArray advances = new COSArray();
        StringBuilder meanings = new StringBuilder();
        for (int code = 0; code < used.length(); code++) {
            float advance = 0;
            if (used.get(code)) {
                String character = Character.toString(first + code);
                GlyphVector glyph = font.createGlyphVector(EXACT, character);
                advance = (float) glyph.getLogicalBounds().getWidth();
                StringBuilder hex = new StringBuilder();
                character
                        .chars()
                        .forEach(unit ->
                                hex.append(HexFormat.of().withUpperCase().toHexDigits((char) unit)));
                COSName name = COSName.getPDFName("uni" + hex);
                letters.setItem(name, stream(document, drawing(glyph.getOutline(), advance)));
                names.add(COSInteger.get(code));
                names.add(name);
                meanings.append(String.format(Locale.ROOT, "1 beginbfchar <%02X> <%s> endbfchar\n", code, hex));
            }
            advances.add(new COSFloat(advance));
        }
        COSDictionary differences = new COSDictionary();
        differences.setItem(COSName.DIFFERENCES, names);
        COSDictionary entries = getCOSObject();
        entries.setItem(COSName.TYPE, COSName.FONT);
        entries.setItem(COSName.SUBTYPE, COSName.TYPE3);
        entries.setItem(COSName.FONT_BBOX, new PDRectangle(-EM / 4f, -EM / 4f, 1.5f * EM, 1.25f * EM));
        entries.setItem(
                COSName.FONT_MATRIX, Matrix.getScaleInstance(1f / EM, 1f / EM).toCOSArray());
        entries.setItem(COSName.CHAR_PROCS, letters);
        entries.setItem(COSName.ENCODING, differences);
        entries.setInt(COSName.FIRST_CHAR, 0);
        entries.setInt(COSName.LAST_CHAR, used.length() - 1);
        entries.setItem(COSName.WIDTHS, advances);
        entries.setItem(COSName.TO_UNICODE, stream(document, characterMap(meanings)));
    }

    private static String characterMap(CharSequence meanings) {
        return "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
                + "/CMapName /Letters def /CMapType 2 def\n1 begincodespacerange <00> <FF> endcodespacerange\n"
                + meanings
                + "endcmap CMapName currentdict /CMap defineresource pop end end\n";
    }

    private static String drawing(Shape outline, float advance) {
        Shape upright = AffineTransform.getScaleInstance(1, -1).createTransformedShape(outline);
        Rectangle2D box = upright.getBounds();
        StringBuilder drawing =
                new StringBuilder(step("d1", advance, 0, box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()));
        double[] at = new double[6];
        // A quarter of a thousandth of the letter's height is finer than any printer.
        for (PathIterator path = upright.getPathIterator(null, 0.25); !path.isDone(); path.next()) {
            drawing.append(
                    switch (path.currentSegment(at)) {
                        case PathIterator.SEG_MOVETO -> step("m", at[0], at[1]);
                        case PathIterator.SEG_LINETO -> step("l", at[0], at[1]);
                        default -> step("h");
                    });
        }
        return drawing + (box.isEmpty() ? "" : step("f"));
    }

    private static String step(String operator, double... numbers) {
        StringBuilder step = new StringBuilder();
        for (double number : numbers) {
            step.append(Math.round(number * 10) / 10.0).append(' ');
        }
        return step + operator + "\n";
    }

    private static COSStream stream(PDDocument document, String content) throws IOException {
        COSStream stream = document.getDocument().createCOSStream();
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(content.getBytes(US_ASCII));
        }
        return stream;
    }
}
