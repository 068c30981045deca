package org.waterloop.formats.companion;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares values of the model to the twelve digits that survive a file and its units. */
public final class Likeness {
    private static final double TOLERANCE = 1e-12;

    private Likeness() {}

    public static boolean holds(@Nullable Object one, @Nullable Object other) {
        if (Objects.equals(one, other)) {
            return true;
        }
        if (one instanceof Double first && other instanceof Double second) {
            return Math.abs(first - second) <= TOLERANCE * Math.min(Math.abs(first), Math.abs(second));
        }
        if (one instanceof List<?> first && other instanceof List<?> second) {
            return first.size() == second.size()
                    && IntStream.range(0, first.size()).allMatch(index -> holds(first.get(index), second.get(index)));
        }
        if (one instanceof Record first
                && other instanceof Record second
                && first.getClass().isInstance(second)) {
            return Records.components(first.getClass()).stream()
                    .allMatch(part -> holds(Records.read(first, part), Records.read(second, part)));
        }
        return false;
    }

    /** Whether a value is what a file means by saying nothing. */
    static boolean isEmpty(@Nullable Object value) {
        return value == null
                || List.of("", 0.0, 0, false, Duration.ZERO, List.of()).contains(value);
    }
}
