package org.waterloop.sparse;

import java.util.Arrays;

/**
 * Gives an order of elimination with the same fill in which neighbouring columns do not wait for each other and have the same
 * length, so that the processor works on several at once and guesses its branches right. Blocks keep it within the cache.
 */
final class Interleaving {
    private static final int BLOCK = 512;

    private final MinimumDegree graph;
    private final int[] order;
    private final int[] depth;

    Interleaving(MinimumDegree graph, int[] order) {
        this.graph = graph;
        this.order = order;
        depth = new int[order.length];
    }

    /** Reorders a part. It stops at the first long column, since those must stay in their runs. */
    void apply(int start, int end) {
        int last = start;
        while (last < end && graph.degree(order[last]) <= Elimination.LONGEST_LISTED_COLUMN) {
            last++;
        }
        for (int block = start; block < last; block += BLOCK) {
            sort(block, Math.min(block + BLOCK, last));
        }
    }

    private void sort(int start, int end) {
        int[] block = Arrays.copyOfRange(order, start, end);
        for (int vertex : block) {
            depth[vertex] = 0;
        }
        int[] keys = new int[block.length];
        for (int index = 0; index < block.length; index++) {
            keys[index] = keyOf(block[index]) * BLOCK + index;
        }
        Arrays.sort(keys);
        for (int index = 0; index < block.length; index++) {
            order[start + index] = block[keys[index] % BLOCK];
        }
    }

    private int keyOf(int vertex) {
        int[] waiting = graph.neighbours(vertex);
        for (int index = 0; index < graph.degree(vertex); index++) {
            depth[waiting[index]] = Math.max(depth[waiting[index]], depth[vertex] + 1);
        }
        return depth[vertex] * (Elimination.LONGEST_LISTED_COLUMN + 1) + graph.degree(vertex);
    }
}
