package org.waterloop.formats.sections;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Document;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.TimeWords;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Dimension;
import org.waterloop.model.ElementId;
import org.waterloop.model.Message;
import org.waterloop.model.Point;
import org.waterloop.model.Problem;
import org.waterloop.model.Remarks;
import org.waterloop.model.Table;
import org.waterloop.model.ValueType;
import org.waterloop.model.field.Field;

/** A line of a section while it is being read. A word that cannot be read is reported, and reading goes on. */
public final class Row {
    private final Draft draft;
    private final Document document;
    private final Line line;
    private final String section;
    private @Nullable String key;
    private @Nullable ElementId subject;
    private boolean faulty;
    private boolean tooShort;

    Row(Draft draft, Document document, Line line, String section) {
        this.draft = draft;
        this.document = document;
        this.line = line;
        this.section = section;
    }

    public Draft draft() {
        return draft;
    }

    public Document document() {
        return document;
    }

    public Line line() {
        return line;
    }

    public String section() {
        return section;
    }

    public Problem.Place place() {
        return document.place(line.number());
    }

    /** Says which {@link Entry} this line is part of. Saving never touches a line that is not claimed. */
    public void claim(String key) {
        this.key = key;
    }

    public @Nullable String key() {
        return key;
    }

    /** Names the element that errors on this line are about. */
    public void about(Table<?> table, String name) {
        subject = new ElementId(table, name);
    }

    public @Nullable ElementId subject() {
        return subject;
    }

    public int size() {
        return line.size();
    }

    public boolean has(int index) {
        return index < line.size();
    }

    public String word(int index) {
        return line.word(index);
    }

    /** See {@link Words#matches}. */
    public boolean is(int index, String keyword) {
        return Words.matches(line.word(index), keyword);
    }

    /** Whether the row starts with these keywords. */
    public boolean startsWith(List<String> keywords) {
        for (int index = 0; index < keywords.size(); index++) {
            if (!is(index, keywords.get(index))) {
                return false;
            }
        }
        return true;
    }

    public Remarks remarks() {
        String comment = line.comment();
        return comment.isEmpty() ? Remarks.NONE : Remarks.NONE.withComment(comment);
    }

    /** NaN if it is none. */
    public double number(int index, String what) {
        String word = word(index);
        double value = Numbers.parse(word);
        if (Double.isNaN(value)) {
            expected(index, Message.of("a number for the {0}", Message.of(what.toLowerCase(Locale.ROOT))));
        } else {
            checkMarks(index, word);
        }
        return value;
    }

    /** A number must not be another one with a mark for thousands, as 1,250 and 1 250 can be. */
    private void checkMarks(int index, String number) {
        draft.findings().noteNumber(this, number);
        if (line.mayGoOnAfter(index)) {
            error(
                    "the non-breaking space in {0} may mark thousands; leave it out, or write a plain space",
                    line.text().substring(line.start(index), line.stop(index + 1)));
        }
    }

    /** In the model's units. */
    public double number(int index, String what, Dimension dimension) {
        return draft.units().toModel(dimension, number(index, what));
    }

    /** In the model's units. A value beyond the field's limits is reported, and kept for the user to mend. */
    public double value(int index, Field<Double> field) {
        double value = number(index, field.label(), field.dimension());
        if (!Double.isNaN(value)) {
            accepts(field.label(), field.type(), value);
        }
        return value;
    }

    public double value(int index, Field<Double> field, double ifAbsent) {
        return has(index) ? value(index, field) : ifAbsent;
    }

    <V> boolean accepts(String label, ValueType<V> type, V value) {
        Optional<Message> objection = type.objection(value, draft.units());
        if (objection.isPresent()) {
            error("{0} {1}", Message.of(label.toLowerCase(Locale.ROOT)), objection.get());
        }
        return objection.isEmpty();
    }

    public @Nullable Integer whole(int index, String what) {
        double value = Numbers.parse(word(index));
        if (value == Math.rint(value) && Math.abs(value) <= Integer.MAX_VALUE) {
            checkMarks(index, word(index));
            return (int) value;
        }
        expected(index, Message.of("a whole number for the {0}", Message.of(what.toLowerCase(Locale.ROOT))));
        return null;
    }

    public @Nullable Point point(int index) {
        double x = number(index, "x coordinate");
        double y = number(index + 1, "y coordinate");
        return Double.isNaN(x + y) ? null : new Point(x, y);
    }

    /** A time with its unit, if it has one, which must end the row or stand before the given index. */
    public @Nullable Duration time(int index, int end) {
        String unit = index + 1 < end ? word(index + 1) : "";
        Duration time = TimeWords.parse(word(index), unit);
        if (!unit.isEmpty() && !TimeWords.isUnit(unit)) {
            expected(index + 1, "SEC, MIN, HOURS, DAYS, AM or PM");
            return null;
        }
        if (Numbers.isNumber(word(index))) {
            checkMarks(index, word(index));
        }
        if (time == null) {
            expected(index, "a time such as 1.5, 1:30 or 90 MIN");
        } else if (index + 2 < end) {
            endsAt(index + 2);
        } else if (Words.matches(unit, "PM")
                && Objects.equals(time, TimeWords.parse(word(index), ""))
                && time.toHours() > 12) {
            notice("{0} {1} is read as {2}", word(index), unit, time);
        }
        return time;
    }

    public <V> @Nullable V choice(int index, Keywords<V> keywords) {
        V value = keywords.find(word(index));
        if (value == null) {
            expected(index, keywords.toString());
        }
        return value;
    }

    /** The name of an element as it was declared. One that does not exist is reported, and given as it stands. */
    public String reference(int index, Table<?> table) {
        if (!has(index)) {
            expected(index, Message.of("the name of a {0}", Message.of(table.noun())));
            return "";
        }
        return reference(word(index), table);
    }

    public String reference(String name, Table<?> table) {
        String declared = draft.names(table).spellingOf(name);
        if (declared != null) {
            return declared;
        }
        missing(table, name);
        return name;
    }

    /** Reports that an element does not exist, unless that follows from a mistake that is reported elsewhere. */
    public void missing(Table<?> table, String name) {
        if (draft.names(table).isLost(name)) {
            markFaulty();
        } else {
            error("{0} {1} does not exist", Message.of(table.noun()), name);
        }
    }

    /** Reports what stands at and beyond an index. */
    public void endsAt(int index) {
        if (has(index) && draft.isStrict()) {
            expected(index, "the end of the line");
        } else if (has(index)) {
            draft.findings()
                    .addGrouped(Problem.warning("{0} at the end of the line is not read", line.from(index))
                            .at(place()));
        }
    }

    /** Reports a wrong word or, once for a row, that it ends too soon. */
    public void expected(int index, Object what) {
        if (has(index)) {
            error(
                    "expected {0}, not {1}",
                    what instanceof String phrase ? Message.of(phrase) : what, line.spelling(index));
        } else if (!tooShort) {
            tooShort = true;
            error(
                    "expected {0} after {1}",
                    what instanceof String phrase ? Message.of(phrase) : what, line.spelling(size() - 1));
        }
    }

    public void error(String template, Object... arguments) {
        markFaulty();
        Problem problem = subject == null
                ? Problem.error(template, arguments)
                : Problem.error("{0}: {1}", subject, Message.of(template, arguments))
                        .about(subject);
        draft.findings().add(problem.at(place()));
    }

    /** Notices with one template are told once. */
    public void notice(String template, Object... arguments) {
        draft.findings().addGrouped(Problem.notice(template, arguments).at(place()));
    }

    /** Keeps validation from telling again what is wrong here. */
    public void markFaulty() {
        faulty = true;
        if (subject != null) {
            draft.markFaulty(subject);
        }
    }

    public boolean isFaulty() {
        return faulty;
    }
}
