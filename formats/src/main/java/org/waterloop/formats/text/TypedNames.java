package org.waterloop.formats.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** Finds things by the names that people type. Letter case only counts where names differ in nothing else. */
public final class TypedNames<T> {
    private final Map<String, T> exact = new HashMap<>();
    private final Map<String, Set<String>> spellings = new HashMap<>();

    /** Of several things with the very same name, the first is found. */
    public TypedNames(Iterable<T> things, Function<? super T, String> nameOf) {
        for (T thing : things) {
            String name = nameOf.apply(thing);
            exact.putIfAbsent(name, thing);
            spellings
                    .computeIfAbsent(Words.fold(name), unused -> new HashSet<>(2))
                    .add(name);
        }
    }

    /** Finds the position of a name in a list. */
    public static TypedNames<Integer> positionsIn(List<String> names) {
        return new TypedNames<>(IntStream.range(0, names.size()).boxed().toList(), names::get);
    }

    /** Empty for a name that is none of them, or that could be several. */
    public Optional<T> find(String typed) {
        if (exact.containsKey(typed)) {
            return Optional.of(exact.get(typed));
        }
        Set<String> alike = spellings.getOrDefault(Words.fold(typed), Set.of());
        return alike.size() == 1
                ? Optional.ofNullable(exact.get(alike.iterator().next()))
                : Optional.empty();
    }

    /**
     * Throws a {@link ProblemException} where {@link #find} finds nothing.
     *
     * @param what what the name must be of, such as "a node"
     */
    public T require(String typed, Message what) {
        return find(typed)
                .orElseThrow(() -> new ProblemException(Problem.error("{0} is not the name of {1}", typed, what)));
    }
}
