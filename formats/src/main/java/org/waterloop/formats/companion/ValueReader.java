package org.waterloop.formats.companion;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.TimeWords;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Table;

/** Reads the words of one line as values of known types. A wrong word throws a {@link ProblemException}. */
final class ValueReader {
    private final Line line;
    private int at;

    ValueReader(Line line) {
        this.line = line;
    }

    /** Passes the next word if it is this one. */
    boolean skip(String word) {
        boolean found = !line.isQuoted(at) && line.word(at).equals(word);
        at += found ? 1 : 0;
        return found;
    }

    void expect(String word) {
        if (!skip(word)) {
            throw expected(word);
        }
    }

    void expectEnd() {
        if (at < line.size()) {
            throw expected("the end of the line");
        }
    }

    /** What the next word stands for, by a lookup that may find nothing. */
    <V> V lookUp(String what, Function<String, Optional<? extends V>> lookup) {
        Optional<? extends V> value = at < line.size() ? lookup.apply(line.word(at)) : Optional.empty();
        V found = value.orElseThrow(() -> expected(what));
        at++;
        return found;
    }

    private ProblemException expected(String what) {
        return new ProblemException(
                at < line.size()
                        ? Problem.error("expected {0}, not {1}", what, line.spelling(at))
                        : Problem.error("expected {0} after {1}", what, line.spelling(line.size() - 1)));
    }

    <V> V read(Class<V> type) {
        return type.cast(value(type));
    }

    <V> List<V> list(Class<V> type) {
        return items(type).stream().map(type::cast).toList();
    }

    <V> @Nullable V optional(Function<ValueReader, V> reader) {
        return skip(ValueWriter.NONE) ? null : reader.apply(this);
    }

    private Object value(Type declared) {
        if (declared instanceof ParameterizedType generic) {
            return generic.getRawType().equals(Table.class)
                    ? this.<Table<?>>lookUp("a table", Table::withKey)
                    : items(generic.getActualTypeArguments()[0]);
        }
        Class<?> type = (Class<?>) declared;
        if (type == String.class) {
            return lookUp("a text in quotes", word -> line.isQuoted(at) ? unescape(word) : Optional.empty());
        }
        if (type == double.class || type == Double.class) {
            return number();
        }
        if (type == int.class || type == Integer.class) {
            return lookUp(
                    "a whole number",
                    word -> Optional.of(Numbers.parse(word))
                            .filter(number -> number.intValue() == number)
                            .map(Double::intValue));
        }
        if (type == boolean.class || type == Boolean.class) {
            return oneOf(List.of(true, false));
        }
        if (type == Duration.class) {
            return lookUp("a time", word -> Optional.ofNullable(TimeWords.parse(word, "")));
        }
        if (type == Point.class) {
            return new Point(number(), number());
        }
        return type.isEnum() ? oneOf(List.<Object>of(type.getEnumConstants())) : record(type);
    }

    private double number() {
        return skip(ValueWriter.NOT_A_NUMBER)
                ? Double.NaN
                : lookUp("a number", word -> Optional.of(Numbers.parse(word)).filter(Double::isFinite));
    }

    private Object oneOf(List<Object> choices) {
        return lookUp(
                "one of " + choices,
                word -> choices.stream()
                        .filter(choice -> ValueWriter.text(choice).equals(word))
                        .findFirst());
    }

    private List<Object> items(Type type) {
        expect("(");
        List<Object> items = new ArrayList<>();
        while (!skip(")")) {
            items.add(value(type));
        }
        return items;
    }

    private Object record(Class<?> declared) {
        Map<String, Class<?>> kinds = new TreeMap<>();
        Records.kindsOf(declared).forEach(kind -> kinds.put(kind.getSimpleName() + "(", kind));
        Class<?> type = lookUp(String.join(" or ", kinds.keySet()), word -> Optional.ofNullable(kinds.get(word)));
        List<@Nullable Object> values = new ArrayList<>();
        for (RecordComponent part : Records.components(type)) {
            boolean optional = part.getAnnotatedType().isAnnotationPresent(Nullable.class);
            if (skip(part.getName())) {
                values.add(optional && skip(ValueWriter.NONE) ? null : value(part.getGenericType()));
            } else if (optional) {
                // A file from before this component was added; a list is then empty.
                values.add(null);
            } else if (part.getType() == List.class) {
                values.add(List.of());
            } else {
                throw expected(part.getName());
            }
        }
        expect(")");
        return Records.create(type, values);
    }

    private static Optional<String> unescape(String quoted) {
        StringBuilder text = new StringBuilder();
        int index = 0;
        while (index < quoted.length()) {
            if (quoted.charAt(index) != '\\') {
                text.append(quoted.charAt(index++));
            } else if (quoted.startsWith("\\n", index) || quoted.startsWith("\\\\", index)) {
                text.append(quoted.charAt(index + 1) == 'n' ? '\n' : '\\');
                index += 2;
            } else if (quoted.substring(index, Math.min(index + 6, quoted.length()))
                    .matches("\\\\u[0-9a-fA-F]{4}")) {
                text.append((char) Integer.parseInt(quoted, index + 2, index + 6, 16));
                index += 6;
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(text.toString());
    }
}
