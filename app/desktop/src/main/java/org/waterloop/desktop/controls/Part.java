package org.waterloop.desktop.controls;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.waterloop.desktop.text.Messages;
import org.waterloop.model.Element;

/** A piece of a sentence in the builder. The role tells it from the others in its row. */
sealed interface Part {
    String role();

    record Word(String text) implements Part {
        @Override
        public String role() {
            return "word";
        }
    }

    /** One of some words. */
    record Choice(@Override String role, List<String> words, int chosen, IntConsumer choose) implements Part {
        static <V> Choice of(String role, List<V> values, V chosen, Function<V, String> word, Consumer<V> choose) {
            return new Choice(
                    role,
                    values.stream().map(word).toList(),
                    values.indexOf(chosen),
                    index -> choose.accept(values.get(index)));
        }

        /** The messages have each constant under its name. */
        static <E extends Enum<E>> Choice of(String role, List<E> values, E chosen, Consumer<E> choose) {
            return of(role, values, chosen, Choice::word, choose);
        }

        static String word(Enum<?> constant) {
            return Messages.get("controls.word." + constant.name().toLowerCase(Locale.ROOT));
        }
    }

    /**
     * Something to type.
     *
     * @param names the elements to suggest
     * @param enter throws a {@link ProblemException} for a text that it cannot take
     */
    record Box(@Override String role, String text, String unit, List<? extends Element> names, Consumer<String> enter)
            implements Part {}

    /** A link that adds or removes a row; the role is the key of its text. */
    record Step(@Override String role, Runnable action) implements Part {}
}
