package org.waterloop.formats.tdhnet.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.sections.Findings;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.Words;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.Table;

/**
 * The fields of one line, counted from 0 after its leading {@code +}, {@code @} or empty field. A field that cannot be read is
 * reported, and reading goes on.
 */
public final class DataLine {
    private final Document document;
    private final Line line;
    private final Findings findings;
    private final String[] pieces;
    private final String marker;
    private final int first;
    private @Nullable ElementId subject;
    private boolean read;
    private boolean faulty;

    DataLine(Document document, Line line, Findings findings) {
        this.document = document;
        this.line = line;
        this.findings = findings;
        this.pieces = line.text().split(",", -1);
        this.marker = plain(pieces[0]);
        this.first = marker.isEmpty() || marker.equals("+") || marker.equals("@") ? 1 : 0;
    }

    /** Spreadsheets put quotes around text. */
    private static String plain(String piece) {
        String text = Words.trim(piece);
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1)
                : text;
    }

    public Line line() {
        return line;
    }

    public Problem.Place place() {
        return document.place(line.number());
    }

    public boolean isRepeating() {
        return marker.equals("+");
    }

    boolean isHeader() {
        return marker.equals("@");
    }

    boolean isBlank() {
        return marker.isEmpty() && size() == 0;
    }

    boolean isRead() {
        return read;
    }

    /** Up to the last field that is not empty. */
    public int size() {
        int end = pieces.length;
        while (end > first && plain(pieces[end - 1]).isEmpty()) {
            end--;
        }
        return end - first;
    }

    /** Without the blanks around it; empty beyond the last. */
    public String text(int index) {
        read = true;
        return first + index < pieces.length ? plain(pieces[first + index]) : "";
    }

    public boolean has(int index) {
        return !text(index).isEmpty();
    }

    /** Free text, commas and all, from a field to the end of the line. */
    public String rest(int index) {
        read = true;
        return Words.trim(String.join(
                ",", Arrays.asList(pieces).subList(Math.min(first + index, pieces.length), pieces.length)));
    }

    /** The line with other text in some fields, and all else as it stands. */
    String with(SortedMap<Integer, String> fields) {
        List<String> changed = new ArrayList<>(Arrays.asList(pieces));
        fields.forEach((index, text) -> {
            while (changed.size() <= first + index) {
                changed.add("");
            }
            String old = changed.get(first + index);
            changed.set(
                    first + index,
                    old.substring(0, old.length() - old.stripLeading().length()) + text);
        });
        return String.join(",", changed);
    }

    /** A name that must be there. */
    public String key(int index, Table<?> table) {
        if (!has(index)) {
            expected(index, Message.of("the name of a {0}", Message.of(table.noun())));
        }
        return text(index);
    }

    /** NaN if it is none. */
    public double number(int index, String what) {
        double value = Numbers.parse(text(index));
        if (Double.isNaN(value)) {
            expected(index, Message.of("a number for the {0}", Message.of(what.toLowerCase(Locale.ROOT))));
        }
        return value;
    }

    public double number(int index, String what, double ifAbsent) {
        return has(index) ? number(index, what) : ifAbsent;
    }

    /** A whole number from 0 up to the highest. One that is left out gives 0, and so does a wrong one. */
    public int code(int index, String what, int highest) {
        double value = has(index) ? Numbers.parse(text(index)) : 0;
        if (value == Math.rint(value) && value >= 0 && value <= highest) {
            return (int) value;
        }
        expected(
                index,
                Message.of(
                        "a whole number from 0 to {0} for the {1}",
                        highest, Message.of(what.toLowerCase(Locale.ROOT))));
        return 0;
    }

    /** Reports the fields at and beyond an index, which the manual does not describe. */
    public void endsAt(int index) {
        if (size() > index) {
            findings.addGrouped(Problem.warning("{0} at the end of the line is not read", rest(index))
                    .at(place()));
        }
    }

    /** Names the element that errors on this line are about. */
    public DataLine about(Table<?> table, String name) {
        subject = new ElementId(table, name);
        return this;
    }

    public void expected(int index, Message what) {
        if (has(index)) {
            error("expected {0}, not {1}", what, text(index));
        } else if (!faulty) {
            error("expected {0} in field {1}", what, first + index + 1);
        }
    }

    public void error(String template, Object... arguments) {
        read = true;
        faulty = true;
        Problem problem = subject == null
                ? Problem.error(template, arguments)
                : Problem.error("{0}: {1}", subject, Message.of(template, arguments))
                        .about(subject);
        findings.add(problem.at(place()));
    }

    public void warning(String template, Object... arguments) {
        read = true;
        findings.add(Problem.warning(template, arguments).at(place()));
    }

    /** Notices with one template are told once. */
    public void notice(String template, Object... arguments) {
        findings.addGrouped(Problem.notice(template, arguments).at(place()));
    }

    public boolean isFaulty() {
        return faulty;
    }
}
