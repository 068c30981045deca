package org.waterloop.formats.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** A text file as lines, with all that it takes to give back the same bytes. */
public final class Document {
    static final char DOS_END = 0x1A;

    private final Path file;
    private final Decoding decoding;
    private final String mark;
    private final List<Line> lines;

    /** The Ctrl-Z and NUL padding that old programs leave at the end. */
    private final String padding;

    private Document(Path file, Decoding decoding, String mark, List<Line> lines, String padding) {
        this.file = file;
        this.decoding = decoding;
        this.mark = mark;
        this.lines = Collections.unmodifiableList(lines);
        this.padding = padding;
    }

    public static Document of(Path file, byte[] bytes) {
        Decoding decoding = Decoding.of(bytes);
        String text = decoding.text();
        char[] signs = text.toCharArray();
        int start = text.startsWith("\ufeff") ? 1 : 0;
        int end = signs.length;
        while (end > start && (signs[end - 1] == DOS_END || signs[end - 1] == 0)) {
            end--;
        }
        List<Line> lines = new ArrayList<>();
        for (int at = start; at < end; ) {
            at = addLine(signs, at, end, lines);
        }
        return new Document(file, decoding.withoutText(), text.substring(0, start), lines, text.substring(end));
    }

    private static int addLine(char[] signs, int start, int end, List<Line> lines) {
        int stop = start;
        while (stop < end && signs[stop] != '\n' && signs[stop] != '\r') {
            stop++;
        }
        String ending;
        if (stop == end) {
            ending = "";
        } else if (signs[stop] == '\n') {
            ending = "\n";
        } else if (stop + 1 < end && signs[stop + 1] == '\n') {
            ending = "\r\n";
        } else {
            // A Windows file that was converted to Windows line ends once more.
            ending = stop + 2 < end && signs[stop + 1] == '\r' && signs[stop + 2] == '\n' ? "\r\r\n" : "\r";
        }
        lines.add(new Line(lines.size() + 1, signs, start, stop, ending));
        return stop + ending.length();
    }

    public Path file() {
        return file;
    }

    public List<Line> lines() {
        return lines;
    }

    public Problem.Place place(int line) {
        return new Problem.Place(Disk.nameOf(file), line);
    }

    public Charset charset() {
        return decoding.charset();
    }

    /** Whether the encoding is an 8-bit code page, of which a file does not say which. */
    public boolean isEncodingGuessed() {
        return decoding.guessed();
    }

    /** A warning if the text outside ASCII may have been misread, with the line that shows it and the way to settle it. */
    public Optional<Problem> doubt() {
        Decoding.Doubt doubt = decoding.doubt();
        return doubt == null
                ? Optional.empty()
                : Optional.of(new Problem(Problem.Severity.WARNING, place(doubt.line()), null, doubt.message()));
    }

    /** Throws the {@link #doubt} as an error, for a reader that has no way to warn. */
    public Document requireCertain() {
        Decoding.Doubt doubt = decoding.doubt();
        if (doubt != null) {
            throw new ProblemException(new Problem(Problem.Severity.ERROR, place(doubt.line()), null, doubt.message()));
        }
        return this;
    }

    /** What the first lines say of it, in capitals; empty if nothing. */
    public String declared(Declaration subject) {
        return subject.in(
                lines.stream().limit(Declaration.LINES).map(Line::text).toList());
    }

    /** What a new line should end with; empty if the file has no line ends to go by. */
    public String lineEnd() {
        return lines.isEmpty() ? "" : lines.get(0).end();
    }

    /**
     * Other lines, with their ends, in this file's encoding. A file that is plain ASCII so far takes the encoding of
     * its fellows. Text that a code page cannot hold, or that would be taken for another code page, becomes UTF-8.
     *
     * @throws ProblemException instead of making a doubtful reading of the file last in that way
     */
    public byte[] encode(String body, Charset ofFellows) {
        boolean undecided = charset().equals(StandardCharsets.UTF_8)
                && mark.isEmpty()
                && lines.stream().allMatch(line -> line.text().chars().allMatch(sign -> sign < 0x80));
        String text = mark + body + padding;
        byte[] bytes = undecided ? text.getBytes(ofFellows) : decoding.encode(text);
        Decoding reread = Decoding.of(bytes);
        if (reread.text().equals(text) && (reread.doubt() == null || decoding.doubt() != null)) {
            return bytes;
        }
        if (isEncodingGuessed()) {
            requireCertain();
        }
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
