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

    private Elimination(int size, int movable, int[] starts, int[] ends) {
        this.size = size;
        MinimumDegree graph = new MinimumDegree(size, movable, starts, ends);
        int[] order = interleave(graph, graph.eliminateAll(), movable);
        positions = new int[size];
        int[][] columns = new int[size][];
        columnStart = new int[size + 1];
        columnStart[0] = size;
        int pairs = 0;
        for (int column = 0; column < size; column++) {
            positions[order[column]] = column;
            columns[column] = graph.finalNeighbours(order[column]);
            int length = columns[column].length;
            columnStart[column + 1] = columnStart[column] + length;
            pairs += length <= LONGEST_LISTED_COLUMN ? length * (length - 1) / 2 : 0;
        }
        row = new int[columnStart[size]];
        for (int column = 0; column < size; column++) {
            for (int index = 0; index < columns[column].length; index++) {
                row[columnStart[column] + index] = positions[columns[column][index]];
            }
            Arrays.sort(row, columnStart[column], columnStart[column + 1]);
        }
        updates = new int[pairs];
        listUpdates();
    }

    /**
     * Edges may be repeated, but must join two different vertices.
     *
     * @param movable how many of the first vertices may be reordered; the others keep their places at the end
     */
    public static Elimination of(int size, int movable, int[] starts, int[] ends) {
        return new Elimination(size, movable, starts, ends);
    }

    /**
     * An order with the same fill in which neighbouring columns do not wait for each other and have the same length, so that
     * the processor works on several at once and guesses its branches right. Blocks keep it within the cache.
     */
    private static int[] interleave(MinimumDegree graph, int[] order, int movable) {
        int[] depth = new int[order.length];
        long[] keys = new long[BLOCK];
        int[] sorted = order.clone();
        for (int start = 0; start < movable; start += BLOCK) {
            int count = Math.min(BLOCK, movable - start);
            for (int index = 0; index < count; index++) {
                depth[order[start + index]] = 0;
            }
            for (int index = 0; index < count; index++) {
                int vertex = order[start + index];
                int[] waiting = graph.finalNeighbours(vertex);
                for (int other : waiting) {
                    depth[other] = Math.max(depth[other], depth[vertex] + 1);
                }
                keys[index] = (long) depth[vertex] << 48 | (long) Math.min(waiting.length, 255) << 32 | index;
            }
            Arrays.sort(keys, 0, count);
            for (int index = 0; index < count; index++) {
                sorted[start + index] = order[start + (int) keys[index]];
            }
        }
        return sorted;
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

    public int weightCount() {
        return row.length;
    }

    /** Where the weight of the edge between two unknowns goes. The weight to the ground goes at the unknown itself. */
    public int slot(int one, int other) {
        int column = Math.min(one, other);
        return Arrays.binarySearch(row, columnStart[column], columnStart[column + 1], Math.max(one, other));
    }
}
