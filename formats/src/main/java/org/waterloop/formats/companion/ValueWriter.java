package org.waterloop.formats.companion;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Numbers;
import org.waterloop.model.Point;
import org.waterloop.model.Times;

/** Writes any value of the model as words on one line, in the model's own units; {@link ValueReader} reads them. */
final class ValueWriter {
    static final String NONE = "none";
    static final String NOT_A_NUMBER = "NaN";

    private ValueWriter() {}

    static String text(@Nullable Object value) {
        if (value instanceof String text) {
            return quote(text);
        }
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Numbers.format(number) : NOT_A_NUMBER;
        }
        if (value instanceof Duration time) {
            return Times.format(time);
        }
        if (value instanceof Point point) {
            return text(point.x()) + " " + text(point.y());
        }
        if (value instanceof List<?> items) {
            return items.stream().map(item -> text(item) + " ").collect(Collectors.joining("", "( ", ")"));
        }
        if (value instanceof Record record) {
            return Records.components(record.getClass()).stream()
                    .map(part -> part.getName() + " " + text(Records.read(record, part)) + " ")
                    .collect(Collectors.joining("", record.getClass().getSimpleName() + "( ", ")"));
        }
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        return value == null ? NONE : value.toString();
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(sign -> {
            if (sign == '\n' || sign == '\\') {
                quoted.append(sign == '\n' ? "\\n" : "\\\\");
            } else if (sign < ' ' || sign == '"' || Character.getType(sign) == Character.SURROGATE) {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", sign));
            } else {
                quoted.appendCodePoint(sign);
            }
        });
        return quoted.append('"').toString();
    }
}
