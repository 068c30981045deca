package org.waterloop.workspace.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * The typed key of one setting. A feature declares its own as constants. Once released, a name keeps its type.
 *
 * @param standard the value while none is stored, or none that can be read
 */
public record Preference<T>(String name, T standard, Function<List<String>, T> read, Function<T, List<String>> write) {
    public static Preference<String> text(String name, String standard) {
        return of(name, standard, text -> text, text -> text);
    }

    /** A value that is one text, such as a number or a choice. Reading may throw for text that it does not know. */
    public static <T> Preference<T> of(String name, T standard, Function<String, T> read, Function<T, String> write) {
        return new Preference<>(
                name, standard, texts -> read.apply(texts.get(0)), value -> List.of(write.apply(value)));
    }

    public static Preference<List<Path>> paths(String name) {
        return new Preference<>(
                name,
                List.of(),
                texts -> texts.stream().map(Path::of).toList(),
                paths -> paths.stream().map(Path::toString).toList());
    }
}
