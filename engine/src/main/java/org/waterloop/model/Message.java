package org.waterloop.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A sentence for the user. The template stays apart from its arguments so that it can be translated.
 *
 * @param template English text in which {0}, {1} and so on stand for the arguments
 * @param arguments each a text to be left as it is, or another message
 */
public record Message(String template, List<Object> arguments) {
    /** A word from a damaged file can be of any length. */
    private static final int LONGEST_ARGUMENT = 10_000;

    public Message {
        arguments = arguments.stream().map(Message::argument).toList();
    }

    public static Message of(String template, Object... arguments) {
        return new Message(template, Arrays.asList(arguments));
    }

    private static Object argument(Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            return new BigDecimal(number, new MathContext(6))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        if (value instanceof String text && text.length() > LONGEST_ARGUMENT) {
            return text.substring(0, text.offsetByCodePoints(LONGEST_ARGUMENT, -1)) + "…";
        }
        if (value instanceof ElementId element) {
            return of("{0} {1}", of(element.table().noun()), element.name());
        }
        return value instanceof Message
                ? value
                : value instanceof Duration time ? Times.format(time) : String.valueOf(value);
    }

    public String text() {
        return text(UnaryOperator.identity());
    }

    /** Translates this template and those within it. Each is filled in one pass, so braces in a name stay as they are. */
    public String text(UnaryOperator<String> translation) {
        String translated = translation.apply(template);
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < translated.length()) {
            boolean braces = translated.charAt(at) == '{' && translated.startsWith("}", at + 2);
            int number = braces ? translated.charAt(at + 1) - '0' : -1;
            if (number >= 0 && number < arguments.size()) {
                text.append(
                        arguments.get(number) instanceof Message inner
                                ? inner.text(translation)
                                : arguments.get(number));
                at += 3;
            } else {
                text.append(translated.charAt(at++));
            }
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return text();
    }
}
