package org.waterloop.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/**
 * A sentence for the user. The template stays apart from its arguments so that it can be translated.
 *
 * @param template English text in which {0}, {1} and so on stand for the arguments
 */
public record Message(String template, List<String> arguments) {
    public Message {
        arguments = List.copyOf(arguments);
    }

    public static Message of(String template, Object... arguments) {
        return new Message(template, Arrays.stream(arguments).map(Message::show).toList());
    }

    private static String show(Object argument) {
        if (argument instanceof Double number && Double.isFinite(number)) {
            return new BigDecimal(number, new MathContext(6))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return argument instanceof Duration time ? Times.format(time) : String.valueOf(argument);
    }

    /** Fills in the template in one pass, so that braces in an argument stay as they are. */
    public String text() {
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < template.length()) {
            boolean braces = template.charAt(at) == '{' && template.startsWith("}", at + 2);
            int number = braces ? template.charAt(at + 1) - '0' : -1;
            if (number >= 0 && number < arguments.size()) {
                text.append(arguments.get(number));
                at += 3;
            } else {
                text.append(template.charAt(at++));
            }
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return text();
    }
}
