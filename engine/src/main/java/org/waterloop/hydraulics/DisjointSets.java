package org.waterloop.hydraulics;

/** Numbers that are joined into groups, each known by one of its members. */
final class DisjointSets {
    private final int[] parent;

    DisjointSets(int size) {
        parent = new int[size];
        for (int member = 0; member < size; member++) {
            parent[member] = member;
        }
    }

    int find(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    void join(int one, int other) {
        parent[find(one)] = find(other);
    }

    boolean together(int one, int other) {
        return find(one) == find(other);
    }
}
