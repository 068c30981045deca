package org.waterloop.figures.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.waterloop.figures.number.Numerals;
import org.waterloop.figures.printable.Heading;
import org.waterloop.figures.printable.Printable;

/** A table for letters of equal width, with numbers as the screen shows them. */
public final class AlignedText {
    private AlignedText() {}

    public static void write(Printable.Table table, Numerals numerals, Writer out) throws IOException {
        List<String> headings = table.headings().stream().map(Heading::text).toList();
        int[] widths = headings.stream().mapToInt(String::length).toArray();
        for (int row = 0; row < table.rowCount(); row++) {
            List<String> texts = texts(table, row, numerals);
            Arrays.setAll(
                    widths, column -> Math.max(widths[column], texts.get(column).length()));
        }
        out.write((table.title() + "\n" + table.caption()).strip() + "\n\n");
        out.write(line(headings, widths, table));
        out.write(line(Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths, table));
        for (int row = 0; row < table.rowCount(); row++) {
            out.write(line(texts(table, row, numerals), widths, table));
        }
    }

    private static List<String> texts(Printable.Table table, int row, Numerals numerals) {
        return table.row().apply(row).stream()
                .map(cell -> cell.onOneLine(numerals))
                .toList();
    }

    private static String line(List<String> texts, int[] widths, Printable.Table table) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            String text = texts.get(column);
            String padding = " ".repeat(widths[column] - text.length());
            line.append(table.headings().get(column).alignedRight() ? padding + text : text + padding)
                    .append("  ");
        }
        return line.toString().stripTrailing() + "\n";
    }
}
