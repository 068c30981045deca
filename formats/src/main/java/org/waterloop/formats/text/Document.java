package org.waterloop.formats.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.waterloop.model.Problem;

/** A text file as lines, with all that it takes to give back the same bytes. */
public final class Document {
    private static final char DOS_END = 0x1A;

    private final Path file;
    private final Charset charset;
    private final String mark;
    private final List<Line> lines;

    /** The Ctrl-Z and NUL padding that old programs leave at the end. */
    private final String padding;

    private Document(Path file, Charset charset, String mark, List<Line> lines, String padding) {
        this.file = file;
        this.charset = charset;
        this.mark = mark;
        this.lines = Collections.unmodifiableList(lines);
        this.padding = padding;
    }

    public static Document of(Path file, byte[] bytes) {
        Charset charset = Encodings.of(bytes);
        String text = new String(bytes, charset);
        char[] signs = text.toCharArray();
        int start = Encodings.markLength(bytes, text);
        int end = signs.length;
        while (end > start && (signs[end - 1] == DOS_END || signs[end - 1] == 0)) {
            end--;
        }
        List<Line> lines = new ArrayList<>();
        for (int at = start; at < end; ) {
            at = addLine(signs, at, end, lines);
        }
        return new Document(file, charset, text.substring(0, start), lines, text.substring(end));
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
        return charset;
    }

    /** Whether the encoding is an 8-bit code page, of which a file does not say which. */
    public boolean isEncodingGuessed() {
        return !charset.name().startsWith("UTF");
    }

    /** What a new line should end with; empty if the file has no line ends to go by. */
    public String lineEnd() {
        return lines.isEmpty() ? "" : lines.get(0).end();
    }

    /**
     * Other lines, with their ends, in this file's encoding. A file that is plain ASCII so far takes the encoding of
     * its fellows. Text that a code page cannot hold, or that would be taken for another code page, becomes UTF-8.
     */
    public byte[] encode(String body, Charset ofFellows) {
        boolean undecided = charset.equals(StandardCharsets.UTF_8)
                && mark.isEmpty()
                && lines.stream().allMatch(line -> line.text().chars().allMatch(sign -> sign < 0x80));
        String text = mark + body + padding;
        byte[] bytes = text.getBytes(undecided ? ofFellows : charset);
        return new String(bytes, Encodings.of(bytes)).equals(text)
                ? bytes
                : ((mark.isEmpty() ? "" : "\ufeff") + body + padding).getBytes(StandardCharsets.UTF_8);
    }
}
