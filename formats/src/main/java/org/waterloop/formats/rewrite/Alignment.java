package org.waterloop.formats.rewrite;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Says which item of an old list each item of a new list comes from, and which of them can keep their place. */
final class Alignment {
    /** Whether an old item that is gone and a new one in its place are one item that changed. */
    @FunctionalInterface
    interface Kinship {
        boolean holds(int before, int after);
    }

    private final int[] sources;
    private final boolean[] stays;
    private final boolean[] used;

    private Alignment(int before, int after) {
        sources = new int[after];
        stays = new boolean[after];
        used = new boolean[before];
        Arrays.fill(sources, -1);
    }

    static <T> Alignment of(List<T> before, List<T> after, Kinship kinship) {
        Alignment alignment = new Alignment(before.size(), after.size());
        alignment.matchEquals(before, after);
        alignment.keepLongestRun();
        alignment.matchGaps(kinship);
        return alignment;
    }

    /** The old index, or -1 for an item that is new. */
    int source(int index) {
        return sources[index];
    }

    boolean stays(int index) {
        return stays[index];
    }

    boolean isGone(int oldIndex) {
        return !used[oldIndex];
    }

    private void match(int before, int after) {
        sources[after] = before;
        used[before] = true;
    }

    /** The common start and end go first, so that among equal items the right ones are paired. */
    private <T> void matchEquals(List<T> before, List<T> after) {
        int start = 0;
        int oldEnd = before.size();
        int newEnd = after.size();
        while (start < oldEnd && start < newEnd && before.get(start).equals(after.get(start))) {
            match(start, start);
            start++;
        }
        while (start < oldEnd && start < newEnd && before.get(oldEnd - 1).equals(after.get(newEnd - 1))) {
            match(--oldEnd, --newEnd);
        }
        Map<T, Deque<Integer>> places = new HashMap<>();
        for (int index = start; index < oldEnd; index++) {
            places.computeIfAbsent(before.get(index), item -> new ArrayDeque<>(1))
                    .add(index);
        }
        for (int index = start; index < newEnd; index++) {
            Deque<Integer> candidates = places.get(after.get(index));
            if (candidates != null && !candidates.isEmpty()) {
                match(candidates.remove(), index);
            }
        }
    }

    /** The longest rising run of old indices stays; the other matches have moved. */
    private void keepLongestRun() {
        int[] endings = new int[sources.length];
        int[] lowest = new int[sources.length];
        int[] previous = new int[sources.length];
        int longest = 0;
        for (int index = 0; index < sources.length; index++) {
            if (sources[index] >= 0) {
                int length = -Arrays.binarySearch(lowest, 0, longest, sources[index]) - 1;
                lowest[length] = sources[index];
                endings[length] = index;
                previous[index] = length == 0 ? -1 : endings[length - 1];
                longest = Math.max(longest, length + 1);
            }
        }
        for (int index = longest == 0 ? -1 : endings[longest - 1]; index >= 0; index = previous[index]) {
            stays[index] = true;
        }
    }

    /** Between two items that stay, pairs what is gone with what is new. */
    private void matchGaps(Kinship kinship) {
        boolean[] fixed = new boolean[used.length];
        for (int index = 0; index < sources.length; index++) {
            if (stays[index]) {
                fixed[sources[index]] = true;
            }
        }
        int next = 0;
        for (int index = 0; index < sources.length; index++) {
            if (stays[index]) {
                next = sources[index] + 1;
            } else if (sources[index] < 0) {
                int kin = findKin(next, index, fixed, kinship);
                if (kin >= 0) {
                    match(kin, index);
                    stays[index] = true;
                    next = kin + 1;
                }
            }
        }
    }

    /** Looks only a little way ahead, since a whole list may have been replaced. */
    private int findKin(int from, int index, boolean[] fixed, Kinship kinship) {
        for (int old = from; old < Math.min(used.length, from + 50) && !fixed[old]; old++) {
            if (!used[old] && kinship.holds(old, index)) {
                return old;
            }
        }
        return -1;
    }
}
