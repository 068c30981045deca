package org.waterloop.desktop.editor;

import java.time.Duration;
import java.util.Optional;
import org.waterloop.desktop.text.Messages;
import org.waterloop.figures.number.Numerals;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;
import org.waterloop.model.Times;
import org.waterloop.model.Units;
import org.waterloop.model.ValueType;

/** Values as they are typed: in the model's units and the user's locale. */
final class ValueText {
    private ValueText() {}

    static <V> String write(ValueType<V> type, V value, Units units) {
        if (value instanceof Double number) {
            return Numerals.ofUser().exact(units.fromModel(type.dimension(), number));
        }
        return value instanceof Duration time ? Times.format(time) : String.valueOf(value);
    }

    /** Empty for no value. Throws a {@link ProblemException} for text that is no value of the type. */
    static <V> Optional<V> read(ValueType<V> type, String typed, Units units) {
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
                    Numerals.ofUser()
                            .parse(text)
                            .orElseThrow(() -> notA(
                                    "editor.notNumber", text, Numerals.ofUser().exact(1250.5))));
        } else if (kind instanceof ValueType.Whole) {
            value = whole(text);
        } else if (kind instanceof ValueType.Time) {
            value = time(text);
        } else {
            value = text;
        }
        return Optional.of(type.javaType().cast(value));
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
