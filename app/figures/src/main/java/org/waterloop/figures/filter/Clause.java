package org.waterloop.figures.filter;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Words;

/**
 * One part of a filter as it was typed, before its name is looked up.
 *
 * @param sign null if there is only the operand, which is then looked for in the names of elements
 */
public record Clause(String name, @Nullable Sign sign, String operand) {
    private static final Pattern COMPARISON = Pattern.compile("(?U)(.*?)\\s*(<=|>=|<>|!=|=|<|>)\\s*(.*)");

    /** The parts are joined by "and", or by the user's word for it. */
    public static List<Clause> split(String filter, String and) {
        return Arrays.stream(filter.split("(?iU)\\s+(?:and|" + Pattern.quote(and) + ")\\s+"))
                .map(Words::trim)
                .filter(part -> !part.isEmpty())
                .map(Clause::of)
                .toList();
    }

    private static Clause of(String text) {
        Matcher parts = COMPARISON.matcher(text);
        return parts.matches()
                ? new Clause(parts.group(1), Sign.of(parts.group(2)), parts.group(3))
                : new Clause("", null, text);
    }

    /** Those whose whole key or label is the name, or else those that have it as a part of their label. */
    <T> List<T> meant(List<T> candidates, Function<T, String> key, Function<T, String> label) {
        List<T> exact = candidates.stream()
                .filter(one -> key.apply(one).equalsIgnoreCase(name)
                        || label.apply(one).equalsIgnoreCase(name))
                .toList();
        return exact.isEmpty()
                ? candidates.stream()
                        .filter(one -> Words.fold(label.apply(one)).contains(Words.fold(name)))
                        .toList()
                : exact;
    }
}
