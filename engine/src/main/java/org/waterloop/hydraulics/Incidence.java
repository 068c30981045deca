package org.waterloop.hydraulics;

/** The links that meet at each node. */
final class Incidence {
    private final int[] start;
    private final int[] links;

    Incidence(int nodeCount, int[] from, int[] to) {
        start = new int[nodeCount + 1];
        links = new int[2 * from.length];
        for (int link = 0; link < from.length; link++) {
            start[from[link] + 1]++;
            start[to[link] + 1]++;
        }
        for (int node = 0; node < nodeCount; node++) {
            start[node + 1] += start[node];
        }
        int[] free = start.clone();
        for (int link = 0; link < from.length; link++) {
            links[free[from[link]]++] = link;
            links[free[to[link]]++] = link;
        }
    }

    int degree(int node) {
        return start[node + 1] - start[node];
    }

    int linkAt(int node, int number) {
        return links[start[node] + number];
    }
}
