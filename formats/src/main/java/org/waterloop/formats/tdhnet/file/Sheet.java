package org.waterloop.formats.tdhnet.file;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.Words;

/**
 * The lines of a TdhNet data file while they are written. A field is a text, a number in the file's units, a truth value (1 or
 * 0) or null (empty).
 */
public final class Sheet {
    private final List<String> lines = new ArrayList<>();
    private @Nullable Heading pending;

    /** Starts a section. One that gets no lines is left out, unless it opens or ends a part. */
    public Sheet section(Heading heading) {
        pending = heading;
        if (heading.opens() != null || heading == Heading.END_MARKER) {
            flush();
        }
        return this;
    }

    /** A repeating record. */
    public Sheet record(@Nullable Object... fields) {
        return add("+,", fields);
    }

    /** A line that does not repeat, and so has no plus. */
    public Sheet single(@Nullable Object... fields) {
        return add("", fields);
    }

    /** A record for each line of a text. */
    public Sheet text(String text) {
        text.lines().forEach(this::record);
        return this;
    }

    /** Ends a part. */
    public Sheet end() {
        return section(Heading.END_MARKER);
    }

    private Sheet add(String marker, @Nullable Object... fields) {
        flush();
        String text = Arrays.stream(fields).map(Sheet::spell).collect(Collectors.joining(","));
        // Without a marker, such a start would be taken for one.
        boolean ambiguous = marker.isEmpty() && (text.isEmpty() || "+@,".indexOf(text.charAt(0)) >= 0);
        lines.add((ambiguous ? "+," : marker) + text);
        return this;
    }

    private void flush() {
        if (pending != null) {
            lines.add("@," + pending.spelling());
            pending = null;
        }
    }

    private static String spell(@Nullable Object field) {
        if (field instanceof Double number) {
            return Double.isFinite(number) ? Numbers.format(number) : "";
        }
        if (field instanceof Boolean flag) {
            return flag ? "1" : "0";
        }
        return field == null ? "" : Words.oneLine(field.toString());
    }

    /** Whether a name can stand in a field, and be read as it was. */
    public static boolean canBeKey(String name) {
        return name.indexOf(',') < 0
                && !name.startsWith("\"")
                && Words.oneLine(name).equals(name);
    }

    /** The file, in UTF-8 with the line ends of Windows. */
    public byte[] bytes() {
        return lines.stream()
                .map(line -> line + "\r\n")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
    }
}
