package org.waterloop.study.section;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A set of parts in the order in which they were added, so that a search can walk it while it grows. */
final class Parts {
    private final BitSet members = new BitSet();
    private int[] order = new int[16];
    private int size;

    /** False if it was there already. */
    boolean add(int part) {
        if (members.get(part)) {
            return false;
        }
        members.set(part);
        if (size == order.length) {
            order = Arrays.copyOf(order, 2 * size);
        }
        order[size++] = part;
        return true;
    }

    boolean has(int part) {
        return members.get(part);
    }

    int get(int index) {
        return order[index];
    }

    int size() {
        return size;
    }

    IntStream stream() {
        return Arrays.stream(order, 0, size);
    }
}
