package org.waterloop.sparse;

import java.util.Arrays;

/** Eliminates the vertices of a graph, each time one with the fewest neighbours, which keeps the fill small. */
final class MinimumDegree {
    private static final int NONE = -1;
    private static final double JOINED_SHARE = 0.8;

    /** Once a vertex is eliminated, its list is final: the rows of its column in the factor. */
    private final int[][] neighbours;

    private final int[] degree;

    // A doubly linked list of vertices for each rank, which is about its degree. Last in, first out, so the order
    // follows a street to its end and the factorisation walks through memory.
    private final int[] first;
    private final int[] next;
    private final int[] previous;

    private final int fixed;
    private final int movable;
    private final int[] order;
    private int eliminated;
    private int lowest;
    private final int[] rank;
    private final int[] seen;
    private int visit;

    /** The vertices before {@code fixed} are eliminated first and those from {@code movable} on last, in their own order. */
    MinimumDegree(int size, int fixed, int movable, int[] starts, int[] ends) {
        this.fixed = fixed;
        this.movable = movable;
        degree = new int[size];
        neighbours = new int[size][];
        first = new int[size + 1];
        next = new int[size];
        previous = new int[size];
        seen = new int[size];
        order = new int[size];
        rank = new int[size];
        Arrays.fill(first, NONE);
        for (int vertex = 0; vertex < size; vertex++) {
            neighbours[vertex] = new int[3];
        }
        for (int edge = 0; edge < starts.length; edge++) {
            join(starts[edge], ends[edge]);
        }
        for (int vertex = size - 1; vertex >= 0; vertex--) {
            enter(vertex, 0);
        }
    }

    private void join(int one, int other) {
        for (int index = 0; index < degree[one]; index++) {
            if (neighbours[one][index] == other) {
                return;
            }
        }
        room(one, 1)[degree[one]++] = other;
        room(other, 1)[degree[other]++] = one;
    }

    private int[] room(int vertex, int more) {
        if (degree[vertex] + more > neighbours[vertex].length) {
            neighbours[vertex] = Arrays.copyOf(neighbours[vertex], degree[vertex] + more + degree[vertex] / 2);
        }
        return neighbours[vertex];
    }

    /** The vertices in the order of their elimination. */
    int[] eliminateAll() {
        while (eliminated < order.length) {
            eliminate(isFree(eliminated) ? fewest() : eliminated);
        }
        return order;
    }

    private int fewest() {
        while (first[lowest] == NONE) {
            lowest++;
        }
        return first[lowest];
    }

    /** How many neighbours the vertex had when it was eliminated. */
    int degree(int vertex) {
        return degree[vertex];
    }

    /** They stand at the start of this array. */
    int[] neighbours(int vertex) {
        return neighbours[vertex];
    }

    private boolean isFree(int vertex) {
        return vertex >= fixed && vertex < movable;
    }

    /** A neighbour that has no others than the vertex has goes with it, which saves most of the work where the graph is dense. */
    private void eliminate(int vertex) {
        leave(vertex);
        order[eliminated++] = vertex;
        int[] clique = neighbours[vertex];
        int size = degree[vertex];
        seen[vertex] = ++visit;
        for (int index = 0; index < size; index++) {
            seen[clique[index]] = visit;
        }
        int gone = 0;
        for (int index = 0; index < size; index++) {
            int member = clique[index];
            leave(member);
            keepUnseen(member);
            if (degree[member] == 0 && isFree(vertex) && isFree(member)) {
                clique[index] = clique[gone];
                clique[gone++] = member;
            }
        }
        for (int index = 0; index < size; index++) {
            int member = clique[index];
            append(member, clique, Math.min(gone, index), index);
            append(member, clique, index + 1, size);
            if (index < gone) {
                order[eliminated++] = member;
            } else {
                enter(member, size - gone - 1);
            }
        }
    }

    private void keepUnseen(int vertex) {
        int[] list = neighbours[vertex];
        int kept = 0;
        for (int index = 0; index < degree[vertex]; index++) {
            list[kept] = list[index];
            kept += seen[list[index]] == visit ? 0 : 1;
        }
        degree[vertex] = kept;
    }

    private void append(int vertex, int[] others, int start, int end) {
        System.arraycopy(others, start, room(vertex, end - start), degree[vertex], end - start);
        degree[vertex] += end - start;
    }

    /** Neighbours that have just been joined to each other will bring no new edges, so they count for less. */
    private void enter(int vertex, int joined) {
        if (!isFree(vertex)) {
            return;
        }
        rank[vertex] =
                (int) Math.ceil(Math.sqrt((double) degree[vertex] * degree[vertex] - JOINED_SHARE * joined * joined));
        int head = first[rank[vertex]];
        next[vertex] = head;
        previous[vertex] = NONE;
        if (head != NONE) {
            previous[head] = vertex;
        }
        first[rank[vertex]] = vertex;
        lowest = Math.min(lowest, rank[vertex]);
    }

    private void leave(int vertex) {
        if (!isFree(vertex)) {
            return;
        }
        if (previous[vertex] == NONE) {
            first[rank[vertex]] = next[vertex];
        } else {
            next[previous[vertex]] = next[vertex];
        }
        if (next[vertex] != NONE) {
            previous[next[vertex]] = previous[vertex];
        }
    }
}
