package org.waterloop.sparse;

import java.util.Arrays;

/** Eliminates the vertices of a graph, each time one with the fewest neighbours, which keeps the fill small. */
final class MinimumDegree {
    private static final int NONE = -1;

    /** Once a vertex is eliminated, its list is final: the rows of its column in the factor. */
    private final int[][] neighbours;

    private final int[] degree;

    // A doubly linked list of vertices for each degree. Last in, first out, so the order follows a street to its end
    // and the factorisation walks through memory.
    private final int[] first;
    private final int[] next;
    private final int[] previous;

    private final int fixed;
    private final int movable;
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
        Arrays.fill(first, NONE);
        Arrays.setAll(neighbours, vertex -> new int[3]);
        for (int edge = 0; edge < starts.length; edge++) {
            append(starts[edge], ends[edge]);
            append(ends[edge], starts[edge]);
        }
        for (int vertex = size - 1; vertex >= 0; vertex--) {
            keepDistinctWithout(vertex, NONE);
            enter(vertex);
        }
    }

    /** The vertices in the order of their elimination. */
    int[] eliminateAll() {
        int[] order = new int[degree.length];
        int lowest = 0;
        for (int step = 0; step < order.length; step++) {
            while (isFree(step) && first[lowest] == NONE) {
                lowest++;
            }
            order[step] = isFree(step) ? first[lowest] : step;
            eliminate(order[step]);
            lowest = Math.max(0, lowest - 1);
        }
        return order;
    }

    /** The neighbours that the vertex had when it was eliminated. */
    int[] finalNeighbours(int vertex) {
        return Arrays.copyOf(neighbours[vertex], degree[vertex]);
    }

    private boolean isFree(int vertex) {
        return vertex >= fixed && vertex < movable;
    }

    private void eliminate(int vertex) {
        leave(vertex);
        int[] clique = neighbours[vertex];
        for (int index = 0; index < degree[vertex]; index++) {
            int member = clique[index];
            leave(member);
            keepDistinctWithout(member, vertex);
            for (int other = 0; other < degree[vertex]; other++) {
                if (other != index && seen[clique[other]] != visit) {
                    append(member, clique[other]);
                }
            }
            enter(member);
        }
    }

    /** Also marks the neighbours that stay as seen in this visit. */
    private void keepDistinctWithout(int vertex, int gone) {
        visit++;
        int[] list = neighbours[vertex];
        int kept = 0;
        for (int index = 0; index < degree[vertex]; index++) {
            int other = list[index];
            if (other != gone && seen[other] != visit) {
                seen[other] = visit;
                list[kept++] = other;
            }
        }
        degree[vertex] = kept;
    }

    private void append(int vertex, int other) {
        if (degree[vertex] == neighbours[vertex].length) {
            neighbours[vertex] = Arrays.copyOf(neighbours[vertex], 2 * degree[vertex]);
        }
        neighbours[vertex][degree[vertex]++] = other;
    }

    private void enter(int vertex) {
        if (!isFree(vertex)) {
            return;
        }
        int head = first[degree[vertex]];
        next[vertex] = head;
        previous[vertex] = NONE;
        if (head != NONE) {
            previous[head] = vertex;
        }
        first[degree[vertex]] = vertex;
    }

    private void leave(int vertex) {
        if (!isFree(vertex)) {
            return;
        }
        if (previous[vertex] == NONE) {
            first[degree[vertex]] = next[vertex];
        } else {
            next[previous[vertex]] = next[vertex];
        }
        if (next[vertex] != NONE) {
            previous[next[vertex]] = previous[vertex];
        }
    }
}
