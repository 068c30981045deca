package org.waterloop.desktop.study;

import java.util.Optional;
import java.util.function.Predicate;
import org.waterloop.model.ValueType;

/**
 * A line of a study's form: a number, a whole number, a time, a tick, a choice, a text or the name of an element. Texts and
 * names belong to one project; the others are remembered for all.
 *
 * @param key the message of its label. A choice has KEY.constant, in lower case, for each constant, and an optional setting
 *     has KEY.empty for its prompt
 * @param standard empty for a setting that may be left empty
 * @param unit empty if the type's dimension gives it
 */
public record Setting<V>(
        String key,
        ValueType<V> type,
        Optional<V> standard,
        String unit,
        Predicate<Request> applies,
        boolean belongsToProject) {
    public static <V> Setting<V> of(String key, ValueType<V> type, V standard) {
        return new Setting<>(key, type, Optional.of(standard), "", request -> true, isText(type));
    }

    public static <V> Setting<V> optional(String key, ValueType<V> type) {
        return new Setting<>(key, type, Optional.empty(), "", request -> true, isText(type));
    }

    public static Setting<Boolean> flag(String key, boolean standard) {
        return of(key, new ValueType.Flag(), standard);
    }

    public static <E extends Enum<E>> Setting<E> choice(String key, E standard) {
        return of(key, ValueType.Choice.of(standard.getDeclaringClass()), standard);
    }

    /** For a number without a dimension that is typed and given in this unit, whatever the model's are. */
    public Setting<V> in(String symbol) {
        return new Setting<>(key, type, standard, symbol, applies, belongsToProject);
    }

    /** The line is hidden while other settings make it meaningless. */
    public Setting<V> shownWhen(Predicate<Request> condition) {
        return new Setting<>(key, type, standard, unit, condition, belongsToProject);
    }

    /** For a choice that goes with a name, and means nothing in another project. */
    public Setting<V> perProject() {
        return new Setting<>(key, type, standard, unit, applies, true);
    }

    private static boolean isText(ValueType<?> type) {
        return type.javaType().equals(String.class);
    }
}
