package org.waterloop.figures.paper;

import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.waterloop.figures.paint.Lettering;
import org.waterloop.figures.paint.Palette;
import org.waterloop.figures.paint.Wrapping;

/** Lines in letters of equal width. One that is too long goes on in the next. */
final class TextLayout {
    private static final Lettering LETTERS = new Lettering(new Font(Font.MONOSPACED, Font.PLAIN, 11));
    private static final double LINE = 14;
    private static final int TAB_STOP = 8;

    private TextLayout() {}

    static Body of(List<String> text, DoubleFunction<Sheet> sheetFor) {
        List<String> plain = text.stream().map(TextLayout::plain).toList();
        double letter = LETTERS.width("0");
        Sheet sheet = sheetFor.apply(
                letter * plain.stream().mapToInt(String::length).max().orElse(0));
        List<String> lines = new ArrayList<>();
        for (String line : plain) {
            // Letters beyond Latin may come from a wider typeface, so they are measured.
            boolean fits = line.length() * letter <= sheet.bodyWidth()
                    && line.chars().allMatch(character -> character <= 0xff);
            lines.addAll(fits ? List.of(line) : Wrapping.lines(LETTERS, line, sheet.bodyWidth()));
        }
        int perPage = (int) (sheet.bodyHeight() / LINE);
        int pageCount = Math.max(1, (lines.size() + perPage - 1) / perPage);
        return new Body(sheet, pageCount, page -> (graphics, width, height) -> {
            for (int line = 0; line < Math.min(perPage, lines.size() - page * perPage); line++) {
                LETTERS.write(graphics, Palette.LIGHT.ink(), lines.get(page * perPage + line), 0, line * LINE + 11);
            }
        });
    }

    private static String plain(String line) {
        StringBuilder plain = new StringBuilder();
        line.stripTrailing().codePoints().forEach(character -> {
            if (character == '\t') {
                plain.append(" ".repeat(TAB_STOP - plain.length() % TAB_STOP));
            } else if (!Character.isISOControl(character)) {
                plain.appendCodePoint(character);
            }
        });
        return plain.toString();
    }
}
