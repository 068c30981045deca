package org.waterloop.desktop.tables;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.waterloop.figures.printable.Cell;

/** A column to sort by. Empty cells come last in either direction, and n9 comes before n10. */
public record RowOrder(String columnKey, boolean ascending) {
    /** Reads each cell once, since sorting would read it some fifteen times. */
    public Comparator<Integer> comparator(IntFunction<Cell> cells, int rowCount) {
        if (rowCount > 0 && cells.apply(0) instanceof Cell.Amount) {
            double sign = ascending ? 1 : -1;
            double[] values = IntStream.range(0, rowCount)
                    .mapToDouble(row -> sign * ((Cell.Amount) cells.apply(row)).value())
                    .toArray();
            return Comparator.comparingDouble(row -> values[row]);
        }
        String[] texts = IntStream.range(0, rowCount)
                .mapToObj(row -> sortable(((Cell.Words) cells.apply(row)).text()))
                .toArray(String[]::new);
        return Comparator.<Integer, Boolean>comparing(row -> texts[row].isEmpty())
                .thenComparing(
                        row -> texts[row],
                        ascending ? Comparator.<String>naturalOrder() : Comparator.<String>reverseOrder());
    }

    Optional<Column> among(List<Column> columns) {
        return columns.stream().filter(column -> column.key().equals(columnKey)).findFirst();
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
