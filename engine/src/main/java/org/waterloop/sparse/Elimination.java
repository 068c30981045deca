package org.waterloop.sparse;

import java.util.Arrays;

/**
 * All that can be worked out once for a graph: the order of its unknowns, the pattern of the factor, and where each
 * update of the factorisation lands. It is immutable and shared by threads.
 *
 * <p>An array of weights holds first the weight to the ground of each unknown, and then the edges column by column.
 */
public final class Elimination {
    /** A list of updates grows with the square of a column's length, so longer columns go without. */
    static final int LONGEST_LISTED_COLUMN = 24;

    final int size;
    /** Where each column starts among the weights. */
    final int[] columnStart;
    /** For each slot of an edge, its later unknown. */
    final int[] row;
    /** For each pair of entries in each short column, in order, the slot of the edge between them. */
    final int[] updates;

    /** For each long column, the first of the run that has the same rows beyond itself; for any other, that column. */
    final int[] runStart;

    final int longestColumn;

    private final int[] positions;

    private Elimination(int size, int[] stages, int[] starts, int[] ends) {
        this.size = size;
        int movable = stages[stages.length - 1];
        MinimumDegree graph =
                new MinimumDegree(size, stages.length > 1 ? stages[stages.length - 2] : 0, movable, starts, ends);
        int[] order = graph.eliminateAll();
        Interleaving interleaving = new Interleaving(graph, order);
        for (int stage = 0; stage < stages.length; stage++) {
            interleaving.apply(stage == 0 ? 0 : stages[stage - 1], stages[stage]);
        }
        positions = new int[size];
        columnStart = new int[size + 1];
        columnStart[0] = size;
        int longest = 0;
        for (int column = 0; column < size; column++) {
            positions[order[column]] = column;
            columnStart[column + 1] = columnStart[column] + graph.degree(order[column]);
            longest = Math.max(longest, graph.degree(order[column]));
        }
        longestColumn = longest;
        row = new int[columnStart[size]];
        runStart = new int[size + 1];
        runStart[size] = size;
        updates = new int[updatesBefore(size)];
        for (int column = 0; column < size; column++) {
            listRows(column, graph.neighbours(order[column]));
        }
        for (int column = 0, count = 0; column < size; column++) {
            count = listUpdates(column, count);
        }
    }

    private int length(int column) {
        return columnStart[column + 1] - columnStart[column];
    }

    private void listRows(int column, int[] vertices) {
        for (int index = 0; index < length(column); index++) {
            row[columnStart[column] + index] = positions[vertices[index]];
        }
        Arrays.sort(row, columnStart[column], columnStart[column + 1]);
        boolean goesOn = column > 0
                && length(column) > LONGEST_LISTED_COLUMN
                && length(column - 1) == length(column) + 1
                && row[columnStart[column - 1]] == column;
        runStart[column] = goesOn ? runStart[column - 1] : column;
    }

    /**
     * Edges may be repeated, but must join two different vertices.
     *
     * @param stages where runs of vertices end that stay together. Only in the last is the order chosen for little fill; those before
     *     it must be in a good order already, and the vertices after it keep their places
     */
    public static Elimination of(int size, int[] stages, int[] starts, int[] ends) {
        return new Elimination(size, stages, starts, ends);
    }

    private int listUpdates(int column, int listed) {
        int count = listed;
        int end = columnStart[column + 1];
        for (int entry = length(column) <= LONGEST_LISTED_COLUMN ? columnStart[column] : end; entry < end; entry++) {
            for (int later = entry + 1; later < end; later++) {
                updates[count++] = slot(row[entry], row[later]);
            }
        }
        return count;
    }

    /** The place of a vertex of the graph in the elimination order; all else here counts in these places. */
    public int position(int vertex) {
        return positions[vertex];
    }

    /** A tuned solver for the unknowns from this one on, as if those before it were not there. */
    public LinearSolver solverFrom(int first) {
        return new TunedSolver(this, first);
    }

    /** Sets the weights of the unknowns from the first on to zero. */
    public void clear(double[] weights, int first) {
        Arrays.fill(weights, first, size, 0);
        Arrays.fill(weights, columnStart[first], weights.length, 0);
    }

    /** How many updates the columns before this one have listed. */
    int updatesBefore(int end) {
        int pairs = 0;
        for (int column = 0; column < end; column++) {
            int length = length(column);
            pairs += length <= LONGEST_LISTED_COLUMN ? length * (length - 1) / 2 : 0;
        }
        return pairs;
    }

    public int weightCount() {
        return row.length;
    }

    /** Where the weight of the edge between two unknowns goes. The weight to the ground goes at the unknown itself. */
    public int slot(int one, int other) {
        int column = Math.min(one, other);
        return Arrays.binarySearch(row, columnStart[column], columnStart[column + 1], Math.max(one, other));
    }
}
