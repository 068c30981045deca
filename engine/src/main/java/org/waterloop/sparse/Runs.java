package org.waterloop.sparse;

import java.util.Arrays;

/**
 * The updates of long columns. Neighbouring ones mostly have the same rows, so a run of them is added up densely, and the sum
 * finds its place in each later column once.
 */
final class Runs {
    private final int[] columnStart;
    private final int[] row;
    private final int[] runStart;
    private final double[] sum;
    private final double[] pivot;

    Runs(Elimination elimination) {
        columnStart = elimination.columnStart;
        row = elimination.row;
        runStart = elimination.runStart;
        sum = new double[elimination.longestColumn];
        pivot = new double[sum.length + 1];
    }

    /** Before a column is eliminated, gives it what the earlier ones of its run leave it. */
    void collect(double[] weights, int column) {
        int start = columnStart[column];
        int length = columnStart[column + 1] - start;
        if (runStart[column] < column) {
            combine(weights, runStart[column], column, length);
            for (int index = 0; index < length; index++) {
                weights[start + index] += sum[index];
            }
        }
    }

    /** After a column is eliminated. If it ends its run, the columns of its rows get what the run leaves them. */
    void spread(double[] weights, int column, double itsPivot) {
        pivot[column - runStart[column]] = itsPivot;
        if (runStart[column + 1] == runStart[column]) {
            return;
        }
        int end = columnStart[column + 1];
        for (int entry = columnStart[column]; entry < end - 1; entry++) {
            combine(weights, runStart[column], column + 1, end - entry - 1);
            scatter(weights, entry, end);
        }
    }

    /** The column of an entry's row holds all the rows that follow that entry, in the same order. */
    private void scatter(double[] weights, int entry, int end) {
        int slot = columnStart[row[entry]];
        for (int later = entry + 1; later < end; later++) {
            while (row[slot] != row[later]) {
                slot++;
            }
            weights[slot] += sum[later - entry - 1];
        }
    }

    /** The edges that some columns leave between their last rows and the row before those. Four at a time saves stores. */
    private void combine(double[] shares, int first, int end, int length) {
        Arrays.fill(sum, 0, length, 0);
        int column = first;
        for (; column + 4 <= end; column += 4) {
            int one = columnStart[column + 1] - length;
            int two = columnStart[column + 2] - length;
            int three = columnStart[column + 3] - length;
            int four = columnStart[column + 4] - length;
            double ofOne = shares[one - 1] * pivot[column - first];
            double ofTwo = shares[two - 1] * pivot[column - first + 1];
            double ofThree = shares[three - 1] * pivot[column - first + 2];
            double ofFour = shares[four - 1] * pivot[column - first + 3];
            for (int index = 0; index < length; index++) {
                sum[index] += (ofOne * shares[one + index] + ofTwo * shares[two + index])
                        + (ofThree * shares[three + index] + ofFour * shares[four + index]);
            }
        }
        for (; column < end; column++) {
            int start = columnStart[column + 1] - length;
            double weight = shares[start - 1] * pivot[column - first];
            for (int index = 0; index < length; index++) {
                sum[index] += weight * shares[start + index];
            }
        }
    }
}
