package org.waterloop.formats.tdhnet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waterloop.formats.tdhnet.file.DataFile;
import org.waterloop.formats.tdhnet.file.DataLine;
import org.waterloop.formats.tdhnet.file.Heading;
import org.waterloop.formats.tdhnet.file.Passage;
import org.waterloop.formats.tdhnet.file.Sheet;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.Words;
import org.waterloop.model.Element;
import org.waterloop.model.Remarks;
import org.waterloop.model.Reservoir;
import org.waterloop.model.Valve;

/** The notes of a file, which elements refer to by a code and may share. */
public final class Notebook {
    private static final int WIDTH = 120;

    private record Note(String code, String entity, String date, String text) {}

    private final Map<String, Note> notes = new LinkedHashMap<>();
    private final Map<String, Integer> codes = new HashMap<>();
    private final Set<String> used = new HashSet<>();
    private int highest;

    /** For a file that is yet to be written. */
    public Notebook() {}

    public Notebook(DataFile file) {
        for (Passage passage : file.anywhere(Heading.NOTES)) {
            List<DataLine> lines = passage.lines();
            for (int index = 0; index < lines.size(); index++) {
                DataLine first = lines.get(index);
                if (!first.isRepeating()) {
                    List<DataLine> text = lines.subList(index + 1, lines.size()).stream()
                            .takeWhile(DataLine::isRepeating)
                            .toList();
                    add(first, text.stream().map(line -> line.rest(0)).collect(Collectors.joining("\n")));
                }
            }
        }
    }

    private void add(DataLine first, String text) {
        int code = first.code(0, "note code", Integer.MAX_VALUE / 2);
        if (notes.putIfAbsent("" + code, new Note("" + code, first.text(1), first.text(2), text)) == null) {
            codes.putIfAbsent(text, code);
            highest = Math.max(highest, code);
        } else if (!first.isFaulty()) {
            first.warning("there is already a note {0}; this one is not read", code);
        }
    }

    public Map<String, String> texts() {
        return notes.values().stream().collect(Collectors.toMap(Note::code, Note::text));
    }

    /** With the note that a field refers to. */
    Remarks remarks(DataLine line, int index) {
        if (!(Numbers.parse(line.text(index)) > 0)) {
            return Remarks.NONE;
        }
        Note note = notes.get(line.text(index));
        if (note == null) {
            line.warning("note {0} does not exist", line.text(index));
        }
        return note == null ? Remarks.NONE : Remarks.NONE.withNote(note.text());
    }

    /** The code of an element's note, which is then written; 0 if it has none. */
    public int codeOf(Element element) {
        String note = element.remarks().note();
        if (note.isBlank()) {
            return 0;
        }
        // Wrapped first, so that a note is known again once it has been written.
        String text = codes.containsKey(note)
                ? note
                : note.lines().flatMap(Notebook::wrap).collect(Collectors.joining("\n"));
        int code = codes.computeIfAbsent(text, unknown -> ++highest);
        notes.putIfAbsent("" + code, new Note("" + code, entityOf(element), "0", text));
        used.add("" + code);
        return code;
    }

    private static String entityOf(Element element) {
        if (element instanceof Reservoir) {
            return "FGN";
        }
        return element instanceof Valve ? "PRV" : element.getClass().getSimpleName();
    }

    /** The codes that were asked for since the last call. */
    Set<String> takeUsed() {
        Set<String> taken = Set.copyOf(used);
        used.clear();
        return taken;
    }

    public void write(Predicate<String> wanted, Sheet sheet) {
        sheet.section(Heading.NOTES);
        for (Note note : notes.values()) {
            if (wanted.test(note.code())) {
                sheet.single(note.code(), note.entity(), note.date());
                Arrays.stream(note.text().split("\n", -1)).forEach(sheet::record);
            }
        }
    }

    private static Stream<String> wrap(String line) {
        List<String> lines = new ArrayList<>();
        String rest = Words.trim(line);
        while (rest.length() > WIDTH) {
            int blank = rest.lastIndexOf(' ', WIDTH);
            int cut = blank > 0 ? blank : WIDTH;
            lines.add(Words.trim(rest.substring(0, cut)));
            rest = Words.trim(rest.substring(cut));
        }
        lines.add(rest);
        return lines.stream();
    }
}
