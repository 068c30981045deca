package org.waterloop.formats.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.sections.Phrase;
import org.waterloop.formats.text.Line;
import org.waterloop.formats.text.Numbers;
import org.waterloop.formats.text.TimeWords;
import org.waterloop.formats.text.Words;

/** Changes what a line says, and keeps its blanks, its comment and the spelling of the words that stay. */
public final class LinePatch {
    private LinePatch() {}

    /**
     * The new text of a line.
     *
     * @param before what the line means now, in the words that would be written for it; null if that is not known
     */
    public static String apply(Line line, @Nullable Phrase before, Phrase after) {
        List<String> written = new ArrayList<>();
        for (int index = 0; index < line.size(); index++) {
            written.add(line.spelling(index));
        }
        List<String> words = after.words();
        if (before != null) {
            words = canSubstitute(written, before.words(), words)
                    ? substitute(written, before.words(), words)
                    : rebuild(written, before.words(), words);
        }
        String text = withWords(line, words);
        return after.comment() == null ? text : withComment(text, after.comment());
    }

    /** A line may leave out words or spell them otherwise, so each word to replace must be found where it should be. */
    private static boolean canSubstitute(List<String> written, List<String> before, List<String> after) {
        if (before.size() != after.size()) {
            return false;
        }
        for (int index = 0; index < before.size(); index++) {
            String old = before.get(index);
            if (!old.equals(after.get(index))
                    && (index >= written.size() || isTime(old) || !means(written.get(index), old))) {
                return false;
            }
        }
        return true;
    }

    /** The word after a time may change its meaning, so a time is never replaced on its own. */
    private static boolean isTime(String word) {
        return word.indexOf(':') > 0 && TimeWords.parse(word, "") != null;
    }

    private static List<String> substitute(List<String> written, List<String> before, List<String> after) {
        List<String> words = new ArrayList<>(written);
        for (int index = 0; index < before.size(); index++) {
            if (!before.get(index).equals(after.get(index))) {
                words.set(index, after.get(index));
            }
        }
        return words;
    }

    private static List<String> rebuild(List<String> written, List<String> before, List<String> after) {
        List<String> words = new ArrayList<>(after);
        for (int index = 0; index < Math.min(written.size(), Math.min(before.size(), after.size())); index++) {
            String old = before.get(index);
            if (old.equals(after.get(index))
                    && (index == 0 || means(written.get(index), old) || abbreviates(written.get(index), old))) {
                words.set(index, written.get(index));
            }
        }
        return words;
    }

    private static boolean means(String written, String word) {
        double difference = Math.abs(Numbers.parse(written) - Numbers.parse(word));
        return word.equals(Numbers.UNWRITABLE)
                || Line.of(written).word(0).equalsIgnoreCase(Line.of(word).from(0))
                || difference <= 1e-12 * Math.abs(Numbers.parse(word));
    }

    private static boolean abbreviates(String written, String keyword) {
        return written.length() >= 4
                && Character.isLetter(written.charAt(0))
                && keyword.startsWith(Words.fold(written));
    }

    private static String withWords(Line line, List<String> words) {
        String text = line.text();
        int size = line.size();
        StringBuilder changed = new StringBuilder(size == 0 ? "" : text.substring(0, line.start(0)));
        for (int index = 0; index < words.size(); index++) {
            if (index > 0) {
                String gap = index < size ? gapBefore(line, index) : "";
                changed.append(gap.isEmpty() ? usualGap(line) : gap);
            }
            changed.append(words.get(index));
        }
        return changed + text.substring(size == 0 ? 0 : line.stop(size - 1));
    }

    private static String gapBefore(Line line, int index) {
        return line.text().substring(line.stop(index - 1), line.start(index));
    }

    private static String usualGap(Line line) {
        return line.size() > 1 && gapBefore(line, line.size() - 1).contains("\t") ? "\t" : " ";
    }

    static String withComment(String text, String comment) {
        Line line = Line.of(text);
        if (line.comment().equals(comment)) {
            return text;
        }
        String before = text.substring(0, line.commentStart());
        if (comment.isEmpty()) {
            return before.stripTrailing();
        }
        if (!line.hasComment()) {
            return before.stripTrailing() + " ; " + comment;
        }
        return before + (text.startsWith("; ", line.commentStart()) ? "; " : ";") + comment;
    }

    /** New words in the columns of a neighbouring line. */
    static String like(Line neighbour, List<String> words) {
        StringBuilder text = new StringBuilder(neighbour.text().substring(0, neighbour.start(0)));
        for (int index = 0; index < words.size(); index++) {
            if (index > 0 && index < neighbour.size()) {
                String gap = gapBefore(neighbour, index);
                int longer = words.get(index - 1).length()
                        - neighbour.spelling(index - 1).length();
                text.append(resize(gap, longer));
            } else if (index > 0) {
                text.append(usualGap(neighbour));
            }
            text.append(words.get(index));
        }
        return text.toString();
    }

    private static String resize(String gap, int shorter) {
        int spaces = 0;
        while (gap.startsWith(" ", spaces)) {
            spaces++;
        }
        if (gap.length() <= 1 || spaces == 0) {
            return gap.isEmpty() ? " " : gap;
        }
        return " ".repeat(Math.max(spaces - shorter, spaces == gap.length() ? 1 : 0)) + gap.substring(spaces);
    }
}
