package org.waterloop.desktop.editor;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.waterloop.desktop.text.Messages;
import org.waterloop.desktop.text.Terms;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Message;
import org.waterloop.model.Model;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Times;
import org.waterloop.model.Units;
import org.waterloop.model.ValueType;
import org.waterloop.model.check.Validation;

/** Values as they are typed: in the model's units and the user's locale. */
public final class ValueText {
    private ValueText() {}

    public static <V> String write(ValueType<V> type, V value, Units units) {
        if (value instanceof Double number) {
            return Numerals.ofUser().exact(units.fromModel(type.dimension(), number));
        }
        if (value instanceof Enum<?> choice) {
            return Terms.choice(choice);
        }
        if (value instanceof Boolean flag) {
            return Messages.get(flag ? "editor.yes" : "editor.no");
        }
        return value instanceof Duration time ? Times.format(time) : String.valueOf(value);
    }

    /** Empty for no value. Throws a {@link ProblemException} for text that is no value of the type. */
    static <V> Optional<V> read(ValueType<V> type, String typed, Units units) {
        return read(type, typed, units, Numerals.ofUser());
    }

    public static <V> Optional<V> read(ValueType<V> type, String typed, Units units, Numerals numerals) {
        ValueType<?> kind = type;
        String text = typed.strip();
        Object value;
        if (kind instanceof ValueType.Text) {
            value = typed;
        } else if (text.isEmpty()) {
            return Optional.empty();
        } else if (kind instanceof ValueType.Decimal) {
            value = units.toModel(
                    type.dimension(),
                    numerals.parse(text).orElseThrow(() -> notA("editor.notNumber", text, numerals.exact(1250.5))));
        } else if (kind instanceof ValueType.Flag) {
            value = flag(text);
        } else if (kind instanceof ValueType.Choice<?> choice) {
            value = choice(choice, text);
        } else if (kind instanceof ValueType.Whole) {
            value = whole(text);
        } else if (kind instanceof ValueType.Time) {
            value = time(text);
        } else {
            value = text;
        }
        return Optional.of(type.javaType().cast(value));
    }

    /** Why a value, or the lack of one, does not suit its type. */
    public static <V> Optional<Message> objection(
            ValueType<V> type, boolean optional, Optional<V> value, Model model, Units units) {
        return value.isEmpty() && !optional
                ? Optional.of(Message.of(Messages.get("editor.required")))
                : value.flatMap(present -> Validation.objection(type, present, model, units));
    }

    private static boolean flag(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (word.matches("y|yes|j|ja|true|waar|1")) {
            return true;
        }
        if (word.matches("n|no|nee|false|onwaar|0")) {
            return false;
        }
        throw notA("editor.notChoice", text, Messages.get("editor.yes") + ", " + Messages.get("editor.no"));
    }

    /** By its English name, or by the start of what the window calls it. */
    private static Enum<?> choice(ValueType.Choice<?> type, String text) {
        List<Enum<?>> all = List.copyOf(type.choices());
        List<Enum<?>> fitting = all.stream()
                .filter(choice -> choice.name().replace('_', ' ').equalsIgnoreCase(text)
                        || Terms.choice(choice).regionMatches(true, 0, text, 0, text.length()))
                .toList();
        if (fitting.size() != 1) {
            throw notA("editor.notChoice", text, all.stream().map(Terms::choice).collect(Collectors.joining(", ")));
        }
        return fitting.get(0);
    }

    private static int whole(String text) {
        if (!text.matches("-?\\d{1,9}")) {
            throw notA("editor.notWhole", text, "12");
        }
        return Integer.parseInt(text);
    }

    private static Duration time(String text) {
        if (!text.matches("\\d{1,6}(:[0-5]\\d){0,2}")) {
            throw notA("editor.notTime", text, "7:30");
        }
        String[] parts = (text + ":0:0").split(":", -1);
        return Duration.ofHours(Long.parseLong(parts[0]))
                .plusMinutes(Long.parseLong(parts[1]))
                .plusSeconds(Long.parseLong(parts[2]));
    }

    private static ProblemException notA(String key, String text, String example) {
        return new ProblemException(Problem.error(Messages.get(key), text, example));
    }
}
