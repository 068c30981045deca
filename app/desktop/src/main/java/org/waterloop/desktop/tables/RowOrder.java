package org.waterloop.desktop.tables;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.waterloop.figures.measure.Situation;

/** A column to sort by. Empty cells come last in either direction, and n9 comes before n10. */
record RowOrder(String columnKey, boolean ascending) {
    /** Reads each cell once, since sorting would read it some fifteen times. */
    Comparator<Integer> comparator(Column column, Situation situation, int rowCount) {
        if (column instanceof Column.Numeric numeric) {
            double sign = ascending ? 1 : -1;
            double[] values = IntStream.range(0, rowCount)
                    .mapToDouble(row -> sign * numeric.measure().read(situation, row))
                    .toArray();
            return Comparator.comparingDouble(row -> values[row]);
        }
        List<String> texts = IntStream.range(0, rowCount)
                .mapToObj(row -> sortable(column.text(situation, row)))
                .toList();
        return Comparator.comparing(
                texts::get, ascending ? Comparator.<String>naturalOrder() : Comparator.<String>reverseOrder());
    }

    /** Puts the length of each run of digits before it. */
    private static String sortable(String text) {
        StringBuilder key = new StringBuilder();
        int start = 0;
        while (start < text.length()) {
            int end = start;
            while (end < text.length() && Character.isDigit(text.charAt(end))) {
                end++;
            }
            if (end > start) {
                key.append('0').append((char) (end - start)).append(text, start, end);
                start = end;
            } else {
                key.append(Character.toLowerCase(text.charAt(start++)));
            }
        }
        return key.toString();
    }
}
