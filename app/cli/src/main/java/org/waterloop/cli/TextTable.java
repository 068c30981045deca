package org.waterloop.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.IntPredicate;

/** Prints rows of equal length in columns, each as wide as its widest cell. */
final class TextTable {
    private TextTable() {}

    /** The columns that hold numbers are set against the right. */
    static void print(List<List<String>> rows, IntPredicate holdsNumbers, PrintWriter out) {
        int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                line.append("  ").append(holdsNumbers.test(column) ? padding + cell : cell + padding);
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
