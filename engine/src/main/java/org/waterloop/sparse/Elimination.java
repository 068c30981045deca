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
    static final int LONGEST_LISTED_COLUMN = 12;

    private static final int BLOCK = 512;

    final int size;
    /** Where each column starts among the weights. */
    final int[] columnStart;
    /** For each slot of an edge, its later unknown. */
    final int[] row;
    /** For each pair of entries in each short column, in order, the slot of the edge between them. */
    final int[] updates;

    private final int[] positions;

    private Elimination(int size, int[] stages, int[] starts, int[] ends) {
        this.size = size;
        int movable = stages[stages.length - 1];
        MinimumDegree graph =
                new MinimumDegree(size, stages.length > 1 ? stages[stages.length - 2] : 0, movable, starts, ends);
        int[] order = graph.eliminateAll();
        int[] depth = new int[size];
        for (int stage = 0; stage < stages.length; stage++) {
            for (int start = stage == 0 ? 0 : stages[stage - 1]; start < stages[stage]; start += BLOCK) {
                interleave(graph, order, start, Math.min(start + BLOCK, stages[stage]), depth);
            }
        }
        positions = new int[size];
        int[][] columns = new int[size][];
        columnStart = new int[size + 1];
        columnStart[0] = size;
        for (int column = 0; column < size; column++) {
            positions[order[column]] = column;
            columns[column] = graph.finalNeighbours(order[column]);
            columnStart[column + 1] = columnStart[column] + columns[column].length;
        }
        row = new int[columnStart[size]];
        for (int column = 0; column < size; column++) {
            for (int index = 0; index < columns[column].length; index++) {
                row[columnStart[column] + index] = positions[columns[column][index]];
            }
            Arrays.sort(row, columnStart[column], columnStart[column + 1]);
        }
        updates = new int[updatesBefore(size)];
        listUpdates();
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

    /**
     * An order with the same fill in which neighbouring columns do not wait for each other and have the same length, so that
     * the processor works on several at once and guesses its branches right. Blocks keep it within the cache.
     */
    private static void interleave(MinimumDegree graph, int[] order, int start, int end, int[] depth) {
        int[] block = Arrays.copyOfRange(order, start, end);
        long[] keys = new long[block.length];
        for (int vertex : block) {
            depth[vertex] = 0;
        }
        for (int index = 0; index < block.length; index++) {
            int[] waiting = graph.finalNeighbours(block[index]);
            for (int other : waiting) {
                depth[other] = Math.max(depth[other], depth[block[index]] + 1);
            }
            keys[index] = (long) depth[block[index]] << 48 | (long) Math.min(waiting.length, 255) << 32 | index;
        }
        Arrays.sort(keys);
        for (int index = 0; index < block.length; index++) {
            order[start + index] = block[(int) keys[index]];
        }
    }

    private void listUpdates() {
        int count = 0;
        for (int column = 0; column < size; column++) {
            int end = columnStart[column + 1];
            if (end - columnStart[column] <= LONGEST_LISTED_COLUMN) {
                for (int entry = columnStart[column]; entry < end; entry++) {
                    for (int later = entry + 1; later < end; later++) {
                        updates[count++] = slot(row[entry], row[later]);
                    }
                }
            }
        }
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
            int length = columnStart[column + 1] - columnStart[column];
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
