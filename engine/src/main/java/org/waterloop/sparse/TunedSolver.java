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
    private final Runs runs;

    TunedSolver(Elimination elimination, int first) {
        this.first = first;
        firstUpdate = elimination.updatesBefore(first);
        size = elimination.size;
        columnStart = elimination.columnStart;
        row = elimination.row;
        updates = elimination.updates;
        runs = new Runs(elimination);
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
                for (int entry = columnStart[column], end = columnStart[column + 1]; entry != end; entry++) {
                    values[row[entry]] += weights[entry] * value;
                }
                values[column] = value * weights[column];
            }
        }
        substitute(weights, values);
    }

    /** Leaves in each edge its share of the pivot, and in each ground weight the pivot's inverse. Most columns are very short. */
    private void eliminate(double[] weights, double[] values) {
        int update = firstUpdate;
        for (int column = first; column < size; column++) {
            int start = columnStart[column];
            int length = columnStart[column + 1] - start;
            double ground = weights[column];
            double value = values[column];
            double inverse;
            if (length == 1) {
                inverse = 1 / (ground + weights[start]);
                pass(weights, values, start, weights[start] * inverse, ground, value);
            } else if (length == 2) {
                double one = weights[start];
                double other = weights[start + 1];
                inverse = 1 / (ground + one + other);
                weights[updates[update++]] += one * other * inverse;
                pass(weights, values, start, one * inverse, ground, value);
                pass(weights, values, start + 1, other * inverse, ground, value);
            } else if (length == 3) {
                double one = weights[start];
                double two = weights[start + 1];
                double three = weights[start + 2];
                inverse = 1 / ((ground + one) + (two + three));
                weights[updates[update++]] += one * two * inverse;
                weights[updates[update++]] += one * three * inverse;
                weights[updates[update++]] += two * three * inverse;
                pass(weights, values, start, one * inverse, ground, value);
                pass(weights, values, start + 1, two * inverse, ground, value);
                pass(weights, values, start + 2, three * inverse, ground, value);
            } else if (length <= Elimination.LONGEST_LISTED_COLUMN) {
                inverse = eliminateStar(weights, values, column, update);
                update += length * (length - 1) / 2;
            } else {
                inverse = eliminateLong(weights, values, column);
            }
            values[column] = value * inverse;
            weights[column] = inverse;
        }
    }

    private void pass(double[] weights, double[] values, int entry, double share, double ground, double value) {
        int neighbour = row[entry];
        weights[entry] = share;
        weights[neighbour] += share * ground;
        values[neighbour] += share * value;
    }

    /** The loops end on inequality, which keeps the compiler from unrolling what only runs a few times. */
    private double eliminateStar(double[] weights, double[] values, int column, int nextUpdate) {
        int start = columnStart[column];
        int end = columnStart[column + 1];
        double ground = weights[column];
        double value = values[column];
        double inverse = 1 / pivot(weights, column);
        int update = nextUpdate;
        for (int entry = start; entry != end; entry++) {
            double share = weights[entry] * inverse;
            for (int later = entry + 1; later != end; later++) {
                weights[updates[update++]] += share * weights[later];
            }
            pass(weights, values, entry, share, ground, value);
        }
        return inverse;
    }

    private double pivot(double[] weights, int column) {
        double pivot = weights[column];
        for (int entry = columnStart[column], end = columnStart[column + 1]; entry != end; entry++) {
            pivot += weights[entry];
        }
        return pivot;
    }

    private double eliminateLong(double[] weights, double[] values, int column) {
        runs.collect(weights, column);
        double pivot = pivot(weights, column);
        for (int entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
            pass(weights, values, entry, weights[entry] / pivot, weights[column], values[column]);
        }
        runs.spread(weights, column, pivot);
        return 1 / pivot;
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
            } else if (length == 3) {
                value += shares[start] * values[row[start]]
                        + (shares[start + 1] * values[row[start + 1]] + shares[start + 2] * values[row[start + 2]]);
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
        for (int entry = start; entry != end; entry++) {
            sum += shares[entry] * values[row[entry]];
        }
        return sum;
    }
}
