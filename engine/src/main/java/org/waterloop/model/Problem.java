package org.waterloop.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Something the user should know about a file, a model or a run. */
public record Problem(
        Severity severity, @Nullable Place place, @Nullable ElementId element, Message message) {
    /** An error stops a calculation, a warning casts doubt on it, and a notice only tells. */
    public enum Severity {
        ERROR,
        WARNING,
        NOTICE
    }

    /** A line of a file, counted from 1; line 0 stands for the file as a whole. */
    public record Place(String file, int line) {
        @Override
        public String toString() {
            return line > 0 ? file + ":" + line : file;
        }
    }

    public static Problem error(String template, Object... arguments) {
        return new Problem(Severity.ERROR, null, null, Message.of(template, arguments));
    }

    public static Problem warning(String template, Object... arguments) {
        return new Problem(Severity.WARNING, null, null, Message.of(template, arguments));
    }

    public static Problem notice(String template, Object... arguments) {
        return new Problem(Severity.NOTICE, null, null, Message.of(template, arguments));
    }

    public Problem at(Place place) {
        return new Problem(severity, place, element, message);
    }

    public Problem about(ElementId element) {
        return new Problem(severity, place, element, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The line that the command line prints: {@code FILE:LINE: what is wrong}. */
    @Override
    public String toString() {
        String kind = isError() ? "" : severity.name().toLowerCase(Locale.ROOT) + ": ";
        return (place == null ? "" : place + ": ") + kind + message.text();
    }
}
