package org.waterloop.formats.text;

import java.util.Arrays;

/**
 * One line of a file, split into words. Blanks of any kind part the words, double quotes hold one together, and a
 * semicolon outside them starts the comment.
 */
public final class Line {
    private final int number;
    private final String text;
    private final String end;

    /** The start and the end of each word, quotes included. */
    private final int[] bounds;

    private final int size;
    private final int commentStart;

    Line(int number, char[] signs, int from, int to, String end) {
        this.number = number;
        this.text = new String(signs, from, to - from);
        this.end = end;
        int[] found = new int[8];
        int count = 0;
        int at = from;
        while (at < to && signs[at] != ';') {
            if (Words.isBlank(signs[at])) {
                at++;
                continue;
            }
            if (count == found.length) {
                found = Arrays.copyOf(found, 2 * count);
            }
            found[count++] = at - from;
            at = endOfWord(signs, at, to);
            found[count++] = at - from;
        }
        this.bounds = found;
        this.size = count / 2;
        this.commentStart = at - from;
    }

    /** A line that is in no file. */
    public static Line of(String text) {
        return new Line(0, text.toCharArray(), 0, text.length(), "");
    }

    private static int endOfWord(char[] signs, int start, int limit) {
        if (signs[start] == '"') {
            for (int at = start + 1; at < limit; at++) {
                if (signs[at] == '"') {
                    return at + 1;
                }
            }
        }
        int at = start + 1;
        while (at < limit && signs[at] != ';' && !Words.isBlank(signs[at])) {
            at++;
        }
        return at;
    }

    /** Counted from 1. */
    public int number() {
        return number;
    }

    public String text() {
        return text;
    }

    /** The line end; empty for a last line that has none. */
    public String end() {
        return end;
    }

    /** The number of words. */
    public int size() {
        return size;
    }

    /** A word without its quotes; empty beyond the last. */
    public String word(int index) {
        if (index >= size) {
            return "";
        }
        int quote = isQuoted(index) ? 1 : 0;
        return text.substring(start(index) + quote, stop(index) - quote);
    }

    /** A word as it was written. */
    public String spelling(int index) {
        return text.substring(start(index), stop(index));
    }

    public boolean isQuoted(int index) {
        return index < size
                && text.charAt(start(index)) == '"'
                && stop(index) - start(index) > 1
                && text.charAt(stop(index) - 1) == '"';
    }

    /** Whether a word and the next look like one number with a fixed space for thousands, where other blanks are plain. */
    public boolean mayGoOnAfter(int index) {
        return index + 1 < size
                && text.charAt(stop(index)) >= 0xA0
                && text.substring(start(index), stop(index + 1)).matches("[-+]?[1-9]\\d{0,2}\\h\\d{3}([.,]\\d+)?")
                && from(0).matches("(?s).*[ \t].*");
    }

    public int start(int index) {
        return bounds[2 * index];
    }

    public int stop(int index) {
        return bounds[2 * index + 1];
    }

    /** The text from one word up to the comment, for titles and file names; a single word loses its quotes. */
    public String from(int index) {
        return index >= size - 1 ? word(index) : text.substring(start(index), stop(size - 1));
    }

    /** Where the semicolon stands, or else the length of the line. */
    public int commentStart() {
        return commentStart;
    }

    public boolean hasComment() {
        return commentStart < text.length();
    }

    /** What follows the semicolon, without the blanks around it. */
    public String comment() {
        return hasComment() ? Words.trim(text.substring(commentStart + 1)) : "";
    }
}
