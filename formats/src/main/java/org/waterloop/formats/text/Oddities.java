package org.waterloop.formats.text;

import java.util.stream.IntStream;

/** Finds what no one would have written in a western language, and so shows that a text is read in the wrong code page. */
final class Oddities {
    private static final String LETTERS = "àáâãäåæçèéêëìíîïñòóôõöøùúûüœßÀÁÂÃÄÅÆÇÈÉÊËÍÎÏÑÒÓÔÕÖØÙÚÛÜ";
    private static final String WITHIN_WORDS = "’´–—·×…µ";
    private static final String AFTER_WORDS = "”»®™°ºª²³½¼¾€";
    private static final String APART = "‘“„«¿¡±£©§•÷‰";
    private static final char NO_BREAK_SPACE = '\u00a0';

    private Oddities() {}

    /** Where they stand. */
    static int[] in(String text, boolean dos) {
        return IntStream.range(0, text.length())
                .filter(index -> text.charAt(index) >= 0x80 && isOdd(text, index, dos))
                .toArray();
    }

    private static boolean isOdd(String text, int index, boolean dos) {
        char sign = text.charAt(index);
        char before = at(text, index - 1);
        char after = at(text, index + 1);
        if (sign == NO_BREAK_SPACE) {
            // No DOS program wrote one.
            return dos;
        }
        if (isDrawing(sign)) {
            return Character.isLetterOrDigit(before) || Character.isLetterOrDigit(after) || !isInFrame(text, index);
        }
        if (isInForeignWord(text, index)) {
            return true;
        }
        if (LETTERS.indexOf(sign) >= 0) {
            // The last two are how Windows shows the m³ and 20° of DOS.
            return (Character.isUpperCase(sign) && Character.isLowerCase(before))
                    || (sign == 'ü'
                            && before == 'm'
                            && !Character.isLetter(at(text, index - 2))
                            && !Character.isLetter(after))
                    || (sign == 'ø' && Character.isDigit(before) && !Character.isDigit(after));
        }
        if (AFTER_WORDS.indexOf(sign) >= 0) {
            return Character.isLetter(before)
                    && (Character.isLowerCase(after) || (sign == '”' && !isInQuotation(text, index)));
        }
        if (APART.indexOf(sign) >= 0) {
            return Character.isLetter(before)
                    || ("£„‰".indexOf(sign) >= 0 && Character.isLetter(after) && !isInQuotation(text, index));
        }
        return WITHIN_WORDS.indexOf(sign) < 0;
    }

    private static char at(String text, int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : ' ';
    }

    private static boolean isDrawing(char sign) {
        return sign >= '─' && sign <= '▓';
    }

    /** Whether there is a ruled line close by. */
    private static boolean isInFrame(String text, int index) {
        String near = around(text, index, 400);
        return near.contains("───")
                || near.contains("═══")
                || near.contains(String.valueOf(text.charAt(index)).repeat(4));
    }

    private static boolean isInQuotation(String text, int index) {
        return around(text, index, 200).indexOf('“') >= 0;
    }

    private static String around(String text, int index, int reach) {
        return text.substring(Math.max(0, index - reach), Math.min(text.length(), index + reach));
    }

    /** In other scripts all of a word lies outside ASCII; in western ones at most two letters in a row. */
    private static boolean isInForeignWord(String text, int index) {
        char next = at(text, index + 1);
        if (!isHigh(next) || (next == text.charAt(index) && LETTERS.indexOf(next) < 0)) {
            return false;
        }
        char before = at(text, index - 1);
        char after = at(text, index + 2);
        boolean allLetters = Character.isLetter(text.charAt(index)) && Character.isLetter(next);
        return isHigh(after)
                ? (allLetters && Character.isLetter(after)) || isHigh(at(text, index + 3))
                : !Character.isLetter(before) && !Character.isLetter(after);
    }

    private static boolean isHigh(char sign) {
        return sign >= 0x80 && sign != NO_BREAK_SPACE;
    }
}
