package org.waterloop.formats.results;

import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;

/**
 * The words and the decimal sign of a text report.
 *
 * @param translation of English templates and labels
 */
public record ReportLanguage(UnaryOperator<String> translation, char decimalSign) {
    public static final ReportLanguage ENGLISH = new ReportLanguage(UnaryOperator.identity(), '.');

    private static final Pattern FIGURE = Pattern.compile(" *-?[0-9][-+.e0-9]*");

    /** A number as a message of its own, by which it is told from a name that looks like one. */
    static Message figure(String format, double value) {
        return Message.of(String.format(Locale.ROOT, format, value));
    }

    /** With no more digits than it needs. */
    static Message figure(double value) {
        return Message.of(Message.of("{0}", value).text());
    }

    String say(String template, Object... arguments) {
        return say(Message.of(template, arguments));
    }

    String say(Message message) {
        return message.text(text -> FIGURE.matcher(text).matches() ? number(text) : translation.apply(text));
    }

    String say(Problem problem) {
        return (problem.place() == null ? "" : problem.place() + ": ") + kindOf(problem) + say(problem.message());
    }

    private String kindOf(Problem problem) {
        return problem.isError() ? "" : say(problem.severity().name().toLowerCase(Locale.ROOT)) + ": ";
    }

    String number(String format, double value) {
        return number(String.format(Locale.ROOT, format, value));
    }

    String number(String withPoint) {
        return withPoint.replace('.', decimalSign);
    }
}
