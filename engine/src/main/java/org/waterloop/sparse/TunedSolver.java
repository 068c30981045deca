package org.waterloop.sparse;

/**
 * An LDLᵀ factorisation that works on the weights themselves: eliminating an unknown replaces its star of edges by a
 * mesh between its neighbours. It only adds and multiplies positive numbers, so no digits cancel, even where a closed
 * valve and a wide open one differ by twenty orders of magnitude.
 */
final class TunedSolver implements LinearSolver {
    private final int first;
    private final int firstUpdate;
    private final int size;
    private final int[] columnStart;
    private final int[] row;
    private final int[] updates;
    private final double[] spread;

    TunedSolver(Elimination elimination, int first) {
        this.first = first;
        firstUpdate = elimination.updatesBefore(first);
        size = elimination.size;
        columnStart = elimination.columnStart;
        row = elimination.row;
        updates = elimination.updates;
        spread = new double[size];
    }

    @Override
    public boolean solve(double[] weights, double[] values) {
        eliminate(weights, values);
        return substitute(weights, values);
    }

    @Override
    public void solveAgain(double[] weights, double[] values) {
        for (int column = first; column < size; column++) {
            double value = values[column];
            if (value != 0) {
                for (int entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
                    values[row[entry]] += weights[entry] * value;
                }
                values[column] = value * weights[column];
            }
        }
        substitute(weights, values);
    }

    /** Leaves in each edge its share of the pivot, and in each ground weight the pivot's inverse. Dead ends and streets, most of any network, go the short ways. */
    private void eliminate(double[] weights, double[] values) {
        int update = firstUpdate;
        for (int column = first; column < size; column++) {
            int start = columnStart[column];
            int length = columnStart[column + 1] - start;
            double ground = weights[column];
            double value = values[column];
            if (length == 1) {
                double inverse = 1 / (ground + weights[start]);
                pass(weights, values, start, weights[start] * inverse, ground, value);
                values[column] = value * inverse;
                weights[column] = inverse;
            } else if (length == 2) {
                double one = weights[start];
                double other = weights[start + 1];
                double inverse = 1 / (ground + one + other);
                weights[updates[update++]] += one * other * inverse;
                pass(weights, values, start, one * inverse, ground, value);
                pass(weights, values, start + 1, other * inverse, ground, value);
                values[column] = value * inverse;
                weights[column] = inverse;
            } else {
                update = eliminateStar(weights, values, column, update);
            }
        }
    }

    private void pass(double[] weights, double[] values, int entry, double share, double ground, double value) {
        int neighbour = row[entry];
        weights[entry] = share;
        weights[neighbour] += share * ground;
        values[neighbour] += share * value;
    }

    private int eliminateStar(double[] weights, double[] values, int column, int nextUpdate) {
        int start = columnStart[column];
        int end = columnStart[column + 1];
        double pivot = weights[column];
        for (int entry = start; entry < end; entry++) {
            pivot += weights[entry];
        }
        double inverse = 1 / pivot;
        boolean listed = end - start <= Elimination.LONGEST_LISTED_COLUMN;
        if (!listed) {
            meshBySpreading(weights, start, end, inverse);
        }
        int update = nextUpdate;
        for (int entry = start; entry < end; entry++) {
            double share = weights[entry] * inverse;
            for (int later = listed ? entry + 1 : end; later < end; later++) {
                weights[updates[update++]] += share * weights[later];
            }
            pass(weights, values, entry, share, weights[column], values[column]);
        }
        values[column] *= inverse;
        weights[column] = inverse;
        return update;
    }

    /** A neighbour's column holds all later rows of this one, so it can pick them from a dense copy. */
    private void meshBySpreading(double[] weights, int start, int end, double inverse) {
        for (int entry = start; entry < end; entry++) {
            spread[row[entry]] = weights[entry];
        }
        for (int entry = start; entry < end; entry++) {
            int neighbour = row[entry];
            double share = weights[entry] * inverse;
            spread[neighbour] = 0;
            for (int slot = columnStart[neighbour]; slot < columnStart[neighbour + 1]; slot++) {
                weights[slot] += share * spread[row[slot]];
            }
        }
    }

    private boolean substitute(double[] shares, double[] values) {
        double sum = 0;
        for (int column = size - 1; column >= first; column--) {
            int start = columnStart[column];
            int length = columnStart[column + 1] - start;
            double value = values[column];
            if (length == 1) {
                value += shares[start] * values[row[start]];
            } else if (length == 2) {
                value += shares[start] * values[row[start]] + shares[start + 1] * values[row[start + 1]];
            } else {
                value += gather(shares, values, start, start + length);
            }
            values[column] = value;
            sum += value;
        }
        return Double.isFinite(sum);
    }

    private double gather(double[] shares, double[] values, int start, int end) {
        double sum = 0;
        for (int entry = start; entry < end; entry++) {
            sum += shares[entry] * values[row[entry]];
        }
        return sum;
    }
}
